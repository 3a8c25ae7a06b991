/**
 * Reads where units, sites and zones are, which units are neighbours, and what the map draws
 * beneath them.
 */
package org.plumbline.study.geography;
