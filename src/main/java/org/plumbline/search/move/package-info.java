/** The kinds of change that a search can be given to propose. */
package org.plumbline.search.move;
