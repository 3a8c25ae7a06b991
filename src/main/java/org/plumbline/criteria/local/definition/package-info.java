/** What a deviating group is: the sides, who is unhappy, and the rules of size and shape. */
package org.plumbline.criteria.local.definition;
