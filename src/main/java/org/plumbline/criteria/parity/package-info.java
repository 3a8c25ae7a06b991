/**
 * Demographic parity, after Ryzhov, Carlsson and Zhu: does every district mirror the make-up of the
 * whole?
 */
package org.plumbline.criteria.parity;
