/** Reads GeoPackage tables through SQLite, and their well-known binary shapes. */
package org.plumbline.format.geopackage;
