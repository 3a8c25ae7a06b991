/** Checks all that is published about each plan: findings, measures, changes and limits. */
package org.plumbline.verify.plans;
