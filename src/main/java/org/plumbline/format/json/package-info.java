/** Reads GeoJSON, Esri JSON, TopoJSON, dual graphs, Districtr plans and lists of records. */
package org.plumbline.format.json;
