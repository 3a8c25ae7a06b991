/** Runs long work on several threads with reproducible results, and reports its progress. */
package org.plumbline.work;
