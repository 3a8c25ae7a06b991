/** Reads KML placemarks, with their extended data and the tables in their descriptions. */
package org.plumbline.format.kml;
