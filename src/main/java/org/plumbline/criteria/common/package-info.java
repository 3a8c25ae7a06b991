/** What the goals of several criteria share: objectives on groups' site values, and bounds. */
package org.plumbline.criteria.common;
