/** What the steps of reading share: the input files, and the problems and warnings found. */
package org.plumbline.study.input;
