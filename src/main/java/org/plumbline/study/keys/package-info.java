/** The study file as keys: which exist, how their values are read, and {@code --set}. */
package org.plumbline.study.keys;
