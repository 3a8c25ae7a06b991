/** Runs long work on several threads, repeatably, and says how far it has got. */
package org.plumbline.work;
