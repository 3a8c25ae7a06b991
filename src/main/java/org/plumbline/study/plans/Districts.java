package org.plumbline.study.plans;

import java.util.List;
import java.util.Map;
import org.plumbline.model.Assignment;
import org.plumbline.model.Site;

/**
 * The districts of all the plans as one list of sites, in natural order.
 *
 * @param siteByName every name that a site goes by, in a plan or in the sites' file
 * @param rows each site's row of the sites' file; empty without one
 */
public record Districts(List<Site> sites, Map<String, Integer> siteByName, List<Integer> rows) {
  public Assignment assignment(NamedAssignment given) {
    return new Assignment(
        given.labels().stream()
            .mapToInt(label -> siteByName.getOrDefault(label, Assignment.UNASSIGNED))
            .toArray());
  }
}
