/**
 * Local search over plans. {@link org.plumbline.search.Search} takes a {@link
 * org.plumbline.search.SearchProblem} and a {@link org.plumbline.search.Goal}. It knows no study
 * and no criterion.
 */
package org.plumbline.search;
