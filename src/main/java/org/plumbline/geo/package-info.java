/** Geometry on the ground: projections, adjacency, overlay, dissolving and travel by road. */
package org.plumbline.geo;
