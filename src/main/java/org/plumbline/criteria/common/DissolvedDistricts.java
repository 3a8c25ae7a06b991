package org.plumbline.criteria.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;

/** Tells the reader which districts a plan does away with, in fact or in all but name. */
public final class DissolvedDistricts {
  private static final int MOST_NAMED = 3;

  private DissolvedDistricts() {}

  /** A message for the districts that vanish, and one for those that keep none of their units. */
  public static List<Message> caveats(PlanContext audited, Assignment plan) {
    Map<Integer, Set<Integer>> heirs = new TreeMap<>();
    audited
        .assignment()
        .forEachPeople(
            audited.study().units(),
            (unit, district, people) ->
                heirs.computeIfAbsent(district, each -> new TreeSet<>()).add(plan.district(unit)));
    List<Site> sites = audited.study().sites();
    int[] surviving = plan.districts();
    List<Message> vanished = new ArrayList<>();
    List<Message> replaced = new ArrayList<>();
    heirs.forEach(
        (district, takers) -> {
          if (!takers.contains(district)) {
            Message fate =
                Message.of(
                    takers.size() == 1 ? "search.fate.joins" : "search.fate.divided",
                    DistrictNames.of(sites.get(district)),
                    takers.stream().map(taker -> DistrictNames.of(sites.get(taker))).toList());
            (Arrays.binarySearch(surviving, district) < 0 ? vanished : replaced).add(fate);
          }
        });
    return Stream.concat(list("search.vanished", vanished), list("search.replaced", replaced))
        .toList();
  }

  private static Stream<Message> list(String key, List<Message> fates) {
    List<Message> named = new ArrayList<>(fates.subList(0, Math.min(MOST_NAMED, fates.size())));
    if (named.size() < fates.size()) {
      named.add(Message.of("search.fate.more", fates.size() - named.size()));
    }
    return fates.isEmpty() ? Stream.empty() : Stream.of(Message.of(key, fates.size(), named));
  }
}
