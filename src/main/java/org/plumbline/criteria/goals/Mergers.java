package org.plumbline.criteria.goals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.model.Site;

/** Tells the reader which districts a plan does away with. */
public final class Mergers {
  private Mergers() {}

  /** One message that names each vanished district and those that take its units; or none. */
  public static List<Message> caveats(Frame audited, Assignment plan) {
    int[] surviving = plan.districts();
    Map<Integer, Set<Integer>> heirs = new TreeMap<>();
    audited
        .assignment()
        .forEachPeople(
            audited.study().units(),
            (unit, district, people) -> {
              if (Arrays.binarySearch(surviving, district) < 0) {
                heirs
                    .computeIfAbsent(district, vanished -> new TreeSet<>())
                    .add(plan.district(unit));
              }
            });
    List<Site> sites = audited.study().sites();
    List<Message> mergers =
        heirs.entrySet().stream()
            .map(
                entry ->
                    Message.of(
                        entry.getValue().size() == 1 ? "search.merger" : "search.division",
                        sites.get(entry.getKey()).name(),
                        entry.getValue().stream().map(heir -> sites.get(heir).name()).toList()))
            .toList();
    return mergers.isEmpty()
        ? List.of()
        : List.of(Message.of("search.mergers", mergers.size(), mergers));
  }
}
