/** Reads the study's choices, checks their ranges and fills in the defaults. */
package org.plumbline.study.settings;
