/** Builds JTS geometry from the coordinates that files hold. */
package org.plumbline.format.geometry;
