/**
 * School zones drawn from travel alone, which show what geography gives before any line is chosen.
 */
package org.plumbline.audit.neutral;
