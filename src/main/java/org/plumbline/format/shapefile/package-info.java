/** Reads Esri shapefiles and dBASE tables. */
package org.plumbline.format.shapefile;
