package org.plumbline.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Evidence;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Study;

/** The moves between sites of one group's members, in the evidence for its trade with another. */
record Trade(String from, String to, List<Arrow> arrows) {
  /** So many members leave one district's site for another's. */
  record Arrow(int from, int to, double people) {}

  /** Only a trade that grounds a complaint has evidence, and so moves to draw. */
  static Optional<Trade> of(Study study, Complaint complaint) {
    if (complaint.grounds() == Complaint.Grounds.IMPROVEMENT
        && complaint.evidence() instanceof Evidence.Allocated evidence
        && evidence.allocation() instanceof GroupAllocation allocation) {
      return complaint
          .against()
          .map(
              other ->
                  new Trade(
                      complaint.group(), other, arrows(study, complaint.group(), allocation)));
    }
    return Optional.empty();
  }

  private static List<Arrow> arrows(Study study, String groupName, GroupAllocation allocation) {
    int group = study.units().groups().names().indexOf(groupName);
    Map<Integer, Map<Integer, Double>> flows = new TreeMap<>();
    for (GroupAllocation.Placement placed : allocation.placements()) {
      int from = study.audited().assignment().district(placed.unit());
      if (placed.group() == group && placed.district() != from && placed.people() > 0) {
        flows
            .computeIfAbsent(from, key -> new TreeMap<>())
            .merge(placed.district(), placed.people(), Double::sum);
      }
    }
    boolean counted = study.settings().publishUnitCounts();
    List<Arrow> arrows = new ArrayList<>();
    flows.forEach(
        (from, onward) ->
            onward.forEach((to, people) -> arrows.add(new Arrow(from, to, counted ? people : 1))));
    return arrows;
  }
}
