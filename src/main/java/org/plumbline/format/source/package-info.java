/** The bytes that readers take: files, archives, encodings, and the limits on their size. */
package org.plumbline.format.source;
