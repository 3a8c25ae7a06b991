/** What a school board could do besides shifting borders: close other schools, or pair them. */
package org.plumbline.audit.board;
