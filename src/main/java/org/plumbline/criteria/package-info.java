/**
 * What every fairness criterion provides. Each criterion is a package below this one.
 *
 * <p>Findings are records that name units, districts and groups by id, and are written to {@code
 * audit.json} as they stand, with their components' names in snake case. Renaming a component
 * therefore changes the published format.
 */
package org.plumbline.criteria;
