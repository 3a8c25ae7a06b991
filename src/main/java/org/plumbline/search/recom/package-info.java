/**
 * The move of ReCom (DeFord, Duchin and Solomon): draw a random spanning tree over some units, and
 * cut one edge so that both parts are connected and of a wanted size.
 */
package org.plumbline.search.recom;
