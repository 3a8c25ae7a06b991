/** Arguments, progress and exit statuses. */
package org.plumbline.cli;
