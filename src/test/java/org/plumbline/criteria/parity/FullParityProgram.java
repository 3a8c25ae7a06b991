package org.plumbline.criteria.parity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Units;
import org.plumbline.solver.LinearProgram;

/** The linear program of {@code ideal-parity}, written out plainly from its definition. */
final class FullParityProgram {
  private final PlanContext context;
  private final Units units;
  private final Settings.Parity settings;
  private final List<List<Integer>> groups;
  private final LinearProgram program = new LinearProgram();
  private final double[] sizes;

  FullParityProgram(PlanContext context) {
    this.context = context;
    units = context.study().units();
    settings = context.study().settings().parity();
    groups =
        settings.merged().isEmpty()
            ? IntStream.range(0, units.groups().size()).mapToObj(List::of).toList()
            : settings.merged().stream().map(Settings.Coalition::groups).toList();
    sizes = new double[context.study().sites().size()];
    placed().forEach(unit -> sizes[context.assignment().district(unit)] += size(unit));
  }

  private IntStream placed() {
    return IntStream.range(0, units.count()).filter(context.assignment()::places);
  }

  private double size(int unit) {
    return Math.max(units.people(unit), units.groups().sum(unit));
  }

  private double cost(int unit, int site) {
    return Math.pow(
        context.study().travel().orElseThrow().cost(unit, site), settings.squaredCost() ? 2 : 1);
  }

  private double fewest(int site) {
    return settings.sizes() == Settings.Sizes.FIXED ? sizes[site] : 0;
  }

  private double most(int site) {
    return switch (settings.sizes()) {
      case FIXED -> sizes[site];
      case CAPACITY -> Math.max(sizes[site], context.seats(site));
      case FREE -> LinearProgram.INFINITY;
    };
  }

  private double excess(int unit, List<Integer> group) {
    double share =
        group.stream().mapToDouble(context.tally()::groupTotal).sum()
            / context.tally().totalMembers();
    double excess =
        group.stream().mapToDouble(each -> units.groups().at(unit, each)).sum()
            - share * units.groups().sum(unit);
    return Math.abs(excess) < 1e-12 ? 0 : excess;
  }

  /** The least mean cost; empty when there is no plan. */
  Optional<Double> optimum() {
    int[] unitRows = new int[units.count()];
    placed().filter(unit -> size(unit) > 0).forEach(unit -> unitRows[unit] = program.addRow(1, 1));
    for (int site : context.sites()) {
      int sizeRow = program.addRow(fewest(site), most(site));
      int[] groupRows = groups.stream().mapToInt(group -> program.addRow(0, 0)).toArray();
      for (int unit :
          placed().filter(each -> size(each) > 0 && Double.isFinite(cost(each, site))).toArray()) {
        int share = program.addVariable(0, 1, size(unit) * cost(unit, site));
        program.addTerm(unitRows[unit], share, 1);
        program.addTerm(sizeRow, share, size(unit));
        IntStream.range(0, groupRows.length)
            .forEach(
                group -> program.addTerm(groupRows[group], share, excess(unit, groups.get(group))));
      }
    }
    return program.minimise().map(solution -> solution.objective() / Arrays.stream(sizes).sum());
  }

  /** Asserts every constraint, and returns the plan's mean cost. */
  double check(SplitAssignment plan) {
    double[] shares = new double[units.count()];
    plan.parts().forEach(part -> shares[part.unit()] += part.share());
    assertThat(plan.parts())
        .allMatch(
            part -> part.share() > 0 && Arrays.binarySearch(context.sites(), part.district()) >= 0);
    for (int unit = 0; unit < shares.length; unit++) {
      assertThat(shares[unit]).isCloseTo(context.assignment().places(unit) ? 1 : 0, within(1e-12));
    }
    for (int site : context.sites()) {
      double load = received(plan, site, this::size);
      assertThat(load).isBetween(fewest(site) * (1 - 1e-6), most(site) * (1 + 1e-6));
      for (List<Integer> group : groups) {
        assertThat(received(plan, site, unit -> excess(unit, group)))
            .isCloseTo(0, within(1e-6 * load));
      }
    }
    return Arrays.stream(context.sites())
            .mapToDouble(
                site ->
                    received(
                        plan, site, unit -> size(unit) > 0 ? size(unit) * cost(unit, site) : 0))
            .sum()
        / Arrays.stream(sizes).sum();
  }

  private static double received(SplitAssignment plan, int site, IntToDoubleFunction ofUnit) {
    return plan.parts().stream()
        .filter(part -> part.district() == site)
        .mapToDouble(part -> part.share() * ofUnit.applyAsDouble(part.unit()))
        .sum();
  }
}
