/** Reads a published folder, and keeps count of the checks made on it. */
package org.plumbline.verify.published;
