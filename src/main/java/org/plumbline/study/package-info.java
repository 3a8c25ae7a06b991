/**
 * Turns a study file and its data into a validated {@link org.plumbline.model.Study}.
 *
 * <p>{@link org.plumbline.study.StudyReader} gives the order of the steps. Where a file's meaning
 * is clear, its form is forgiven; where something had to be assumed, there is a warning; and where
 * the meaning is not clear, there is a problem. Problems are collected, so that all are told at
 * once.
 */
package org.plumbline.study;
