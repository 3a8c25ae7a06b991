/** Guesses a study file from a user's data files, for {@code plumbline init}. */
package org.plumbline.study.guess;
