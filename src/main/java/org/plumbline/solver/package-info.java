/**
 * Minimum-cost flow and linear programming in real numbers. No other package imports OR-Tools, and
 * none of its types leaves this one.
 */
package org.plumbline.solver;
