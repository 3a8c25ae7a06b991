/**
 * Optimal transport in which each sink must receive a set mix, with prices that prove the optimum.
 */
package org.plumbline.solver.transport;
