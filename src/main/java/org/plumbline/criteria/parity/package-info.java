/**
 * Demographic parity, after Ryzhov, Carlsson and Zhu: does every district have the composition of
 * the whole?
 */
package org.plumbline.criteria.parity;
