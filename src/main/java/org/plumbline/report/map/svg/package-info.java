/** Static maps in SVG, for print, for complaints and for readers without scripts. */
package org.plumbline.report.map.svg;
