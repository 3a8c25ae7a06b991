/** The files that programs read: {@code audit.json}, plans, evidence and GeoJSON. */
package org.plumbline.report.data;
