package org.plumbline.seating;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Allocation;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Tally;
import org.plumbline.model.Units;

/** Lists every way to seat a handful of whole persons, with no flow and no merging of units. */
public final class BruteForce {
  private record Person(int unit, int cohort) {}

  private final PlanContext context;
  private final int cohorts;
  private final List<Person> persons = new ArrayList<>();
  private final Map<String, int[][]> outcomes = new LinkedHashMap<>();

  public BruteForce(PlanContext context) {
    this.context = context;
    Units units = context.study().units();
    cohorts = units.groups().size() + 1;
    for (int unit = 0; unit < units.count(); unit++) {
      for (int cohort = 0; cohort < cohorts; cohort++) {
        double count =
            cohort < cohorts - 1 ? units.groups().at(unit, cohort) : units.ungrouped(unit);
        persons.addAll(Collections.nCopies((int) count, new Person(unit, cohort)));
      }
    }
    seat(0, new int[cohorts][context.study().sites().size()]);
  }

  private void seat(int next, int[][] held) {
    if (next == persons.size()) {
      outcomes.computeIfAbsent(
          Arrays.deepToString(held),
          key -> Arrays.stream(held).map(int[]::clone).toArray(int[][]::new));
      return;
    }
    Person person = persons.get(next);
    for (int site : context.reachable(person.unit())) {
      held[person.cohort()][site]++;
      seat(next + 1, held);
      held[person.cohort()][site]--;
    }
  }

  /** Every {@code held[cohort][site]} within reach, whatever the loads. */
  public Stream<int[][]> withinReach() {
    return outcomes.values().stream();
  }

  public Stream<int[][]> withinSeats() {
    return withinReach().filter(held -> aboveSeats(held) == 0);
  }

  public double aboveSeats(int[][] held) {
    return sites().mapToDouble(site -> Math.max(0, load(held, site) - context.seats(site))).sum();
  }

  public IntStream sites() {
    return IntStream.range(0, context.study().sites().size());
  }

  public static int load(int[][] held, int site) {
    return Arrays.stream(held).mapToInt(cohort -> cohort[site]).sum();
  }

  public double utility(int[] held) {
    return sites()
        .mapToDouble(site -> held[site] * context.study().sites().get(site).value().orElseThrow())
        .sum();
  }

  /** The head counts of an allocation of whole persons. */
  public int[][] held(Allocation allocation) {
    Tally tally = new Tally(context.study(), allocation);
    int[][] held = new int[cohorts][];
    for (int group = 0; group < cohorts - 1; group++) {
      int each = group;
      held[group] = sites().map(site -> (int) Math.round(tally.members(site, each))).toArray();
    }
    held[cohorts - 1] =
        sites().map(site -> (int) Math.round(tally.people(site) - tally.members(site))).toArray();
    return held;
  }
}
