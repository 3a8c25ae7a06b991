/** Distances by road, from an OpenStreetMap file. The only user of GraphHopper. */
package org.plumbline.geo.road;
