package org.plumbline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Leaves out the groups that are too small to publish. This comes before the audit, since a verdict
 * or a lowest mean could otherwise be one child's.
 */
public final class SmallGroups {
  private final Study study;
  private final Units units;
  private final int minCount;
  private final List<String> leftOut = new ArrayList<>();

  private SmallGroups(Study study) {
    this.study = study;
    units = study.units();
    minCount = study.settings().minCount();
  }

  /** The study as it is audited. Members of a group that is left out still count as people. */
  public static Study leaveOut(Study study) {
    return study.settings().withholdsSmallCounts() ? new SmallGroups(study).reduced() : study;
  }

  private Study reduced() {
    List<Integer> groups = kept(units.groups(), group -> isSmall(units.groups(), group));
    List<Integer> subgroups =
        kept(units.subgroups(), each -> isSmall(units.subgroups(), each) || lacksFew(each));
    if (leftOut.isEmpty()) {
      return study;
    }
    Settings settings = study.settings();
    List<Settings.Coalition> sides = renumbered(settings.envy().sides(), groups);
    Warning warning =
        new Warning(
            "small-groups",
            Message.of("privacy.small-groups", leftOut.size(), List.copyOf(leftOut), minCount));
    return new Study(
        study.title(),
        study.kind(),
        study.notes(),
        units.withGroups(columns(units.groups(), groups), columns(units.subgroups(), subgroups)),
        study.geography(),
        study.sites(),
        study.travel(),
        study.plans(),
        study.audited(),
        settings.withCoalitions(
            renumbered(settings.parity().merged(), groups), sides.size() == 2 ? sides : List.of()),
        study.backdrop(),
        study.inputs(),
        Stream.concat(study.warnings().stream(), Stream.of(warning)).toList(),
        study.unusedRows());
  }

  private List<Integer> kept(Counts counts, IntPredicate tooSmall) {
    List<Integer> kept = new ArrayList<>();
    for (int column = 0; column < counts.size(); column++) {
      if (tooSmall.test(column)) {
        leftOut.add(counts.names().get(column));
      } else {
        kept.add(column);
      }
    }
    return kept;
  }

  private boolean isSmall(Counts counts, int column) {
    return study.plans().stream()
        .anyMatch(plan -> placed(plan, unit -> counts.at(unit, column)) < minCount);
  }

  private boolean lacksFew(int subgroup) {
    return study.plans().stream()
        .mapToDouble(
            plan -> placed(plan, unit -> units.people(unit) - units.subgroups().at(unit, subgroup)))
        .anyMatch(others -> others >= 0.5 && others < minCount);
  }

  private static double placed(Plan plan, IntToDoubleFunction count) {
    return plan.assignment().placed().mapToDouble(count).sum();
  }

  private Counts columns(Counts counts, List<Integer> kept) {
    return new Counts(
        kept.stream().map(counts.names()::get).toList(),
        kept.stream()
            .map(
                column ->
                    IntStream.range(0, units.count())
                        .mapToDouble(unit -> counts.at(unit, column))
                        .toArray())
            .toArray(double[][]::new));
  }

  private static List<Settings.Coalition> renumbered(
      List<Settings.Coalition> coalitions, List<Integer> kept) {
    return coalitions.stream()
        .map(
            each ->
                new Settings.Coalition(
                    each.name(),
                    each.groups().stream().filter(kept::contains).map(kept::indexOf).toList()))
        .filter(each -> !each.groups().isEmpty())
        .toList();
  }
}
