/**
 * The {@code better-*} plans: runs the search for each criterion's goal and for all together, has
 * the results checked and evaluated by other code, and says why a plan is left out.
 */
package org.plumbline.audit.adoptable;
