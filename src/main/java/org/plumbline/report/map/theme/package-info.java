/**
 * The ways to colour a map by a number (choropleths): their figures, classes, colours and notation.
 */
package org.plumbline.report.map.theme;
