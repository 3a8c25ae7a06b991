package org.plumbline.report.map.layer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.criteria.Complaint;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Study;
import org.plumbline.report.map.MapWords;

/**
 * Where one group's members go in the evidence for its complaint of envy, or for its trade.
 *
 * @param envy whether they take seats like those of the other group, rather than swap with it
 * @param arrows the largest first
 */
public record TradeFlows(String from, String to, boolean envy, List<Arrow> arrows) {
  /** So many members leave one district's site for another's. */
  public record Arrow(int from, int to, double people) {}

  /** Only a complaint has evidence, and so moves to draw. */
  public static Optional<TradeFlows> of(Study study, Complaint complaint) {
    boolean envy = complaint.grounds() == Complaint.Grounds.VIOLATION;
    String group = complaint.group();
    return complaint
        .evidence()
        .byGroup()
        .flatMap(
            allocation ->
                complaint
                    .against()
                    .map(
                        other ->
                            new TradeFlows(group, other, envy, arrows(study, group, allocation))));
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
    arrows.sort(Comparator.comparingDouble(arrow -> -arrow.people()));
    return arrows;
  }

  public String label(MapWords words) {
    return words.get(envy ? "label.envy" : "label.trade", from, to);
  }

  public String caption(MapWords words) {
    return words.get(envy ? "caption.envy" : "caption.trade", from, to);
  }
}
