/**
 * Optimal transport in which each sink must receive set totals of several attributes, with dual
 * prices that prove the optimum.
 */
package org.plumbline.solver.transport;
