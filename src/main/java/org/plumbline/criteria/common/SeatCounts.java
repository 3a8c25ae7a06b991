package org.plumbline.criteria.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.plumbline.criteria.ComplaintCounts;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;

/**
 * The table behind a complaint about seats: who is at each site, and what it scores.
 *
 * @param against the other group, where the claim compares two
 * @param named the districts that the complaint names, by index
 */
public record SeatCounts(PlanContext context, int group, OptionalInt against, List<Integer> named) {
  private static final List<String> HEADER =
      List.of(
          "district",
          "name",
          "value",
          "members",
          "against_members",
          "others",
          "named_members",
          "people",
          "arrivals");

  /** Takes the rows that belong to no plan. */
  public ComplaintCounts with(Map<String, List<List<Object>>> further) {
    return new ComplaintCounts(
        HEADER,
        Set.of("members", "against_members", "others", "named_members"),
        plan -> rows(plan.allocation()),
        further);
  }

  public List<List<Object>> rows(Allocation plan) {
    Study study = context.study();
    Assignment audited = context.assignment();
    Tally tally = new Tally(study, plan);
    double[] fromNamed = new double[study.sites().size()];
    double[] arrivals = new double[fromNamed.length];
    plan.forEachMembers(
        study.units(),
        (unit, site, each, members) ->
            fromNamed[site] +=
                each == group && named.contains(audited.district(unit)) ? members : 0);
    plan.forEachPeople(
        study.units(),
        (unit, site, people) -> arrivals[site] += site == audited.district(unit) ? 0 : people);
    int[] open = context.sites();
    return IntStream.range(0, arrivals.length)
        .filter(
            site ->
                tally.people(site) + tally.members(site) > 0
                    || Arrays.binarySearch(open, site) >= 0)
        .mapToObj(
            site ->
                row(
                    site,
                    tally.members(site, group),
                    against.isPresent()
                        ? tally.members(site, against.getAsInt())
                        : ComplaintCounts.BLANK,
                    others(tally, site),
                    fromNamed[site],
                    tally.people(site),
                    arrivals[site]))
        .toList();
  }

  /** Rows for the seats that the group alone would hold. */
  public List<List<Object>> rows(double[] held) {
    return Arrays.stream(context.sites()).mapToObj(site -> row(site, held[site])).toList();
  }

  private double others(Tally tally, int site) {
    return Arrays.stream(tally.groups())
        .filter(other -> other != group && other != against.orElse(group))
        .mapToDouble(other -> tally.members(site, other))
        .sum();
  }

  private List<Object> row(int district, Object... counts) {
    Site site = context.study().sites().get(district);
    List<Object> row =
        new ArrayList<>(List.of(site.id(), site.name(), ComplaintCounts.cell(site.value())));
    Collections.addAll(row, counts);
    row.addAll(Collections.nCopies(HEADER.size() - row.size(), ComplaintCounts.BLANK));
    return row;
  }
}
