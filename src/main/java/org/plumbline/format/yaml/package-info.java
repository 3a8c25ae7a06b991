/** Reads YAML into a tree that keeps the line of each value. */
package org.plumbline.format.yaml;
