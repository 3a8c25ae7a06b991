/** Plumbline audits districting plans. {@link org.plumbline.Plumbline} is the way in from Java. */
package org.plumbline;
