/**
 * Files the complaints: adds those about burden, compares each with other plans, and ranks them.
 */
package org.plumbline.audit.complaint;
