package org.plumbline.criteria.envy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Tally;
import org.plumbline.seating.AllocationChecks;
import org.plumbline.seating.SchoolInstances;
import org.plumbline.solver.LinearProgram;
import org.plumbline.testing.Complaints;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class EnvyComplaintsTest {
  @Test
  void everyComplaintsEvidenceProvesIt() {
    Random random = new Random(1);
    Map<Complaint.Grounds, Integer> filed = new TreeMap<>();
    for (int trial = 0; trial < 150; trial++) {
      PlanContext context = SchoolInstances.random(random, trial % 2 == 0 ? 8 : 50, 6, 3).context();
      List<String> names = context.study().units().groups().names();

      for (Complaint complaint :
          new EnvyEvaluator(context, Workers.quiet()).complaints(List.of())) {
        Allocation evidence = Complaints.evidenceOf(complaint);
        int group = names.indexOf(complaint.group());
        int other = names.indexOf(complaint.against().orElseThrow());
        AllocationChecks.placesEveryoneWithinReach(context, evidence);
        AllocationChecks.isWhole(evidence);
        assertThat(AllocationChecks.aboveSeats(context, evidence)).isZero();
        assertThat(AllocationChecks.utility(context, evidence, group))
            .isGreaterThan(AllocationChecks.utility(context, context.assignment(), group));
        assertThat(complaint.figures())
            .containsEntry(EnvyFigure.EVIDENCE_MOVED, AllocationChecks.moved(context, evidence));
        if (complaint.grounds() == Complaint.Grounds.VIOLATION) {
          Tally after = new Tally(context.study(), evidence);
          assertThat(Arrays.stream(context.sites()))
              .allMatch(site -> after.members(site, group) <= context.tally().members(site, other));
        } else {
          checkTrade(context, evidence, group, other);
        }
        filed.merge(complaint.grounds(), 1, Integer::sum);
      }
    }
    assertThat(filed.values()).hasSize(2).allMatch(count -> count > 10);
  }

  private static void checkTrade(PlanContext context, Allocation trade, int group, int other) {
    Tally after = new Tally(context.study(), trade);
    assertThat(Arrays.stream(context.sites()))
        .allMatch(site -> after.people(site) == context.tally().people(site));
    assertThat(((GroupAllocation) trade).placements())
        .filteredOn(each -> each.group() != group && each.group() != other)
        .allMatch(each -> each.district() == context.assignment().district(each.unit()));
    double utility = AllocationChecks.utility(context, trade, group);
    assertThat(utility / after.groupTotal(group))
        .isLessThan(
            AllocationChecks.utility(context, trade, other) / after.groupTotal(other) + 1e-9);
    assertThat(AllocationChecks.moved(context, trade))
        .isCloseTo(fewestMoves(context, group, other, utility), within(1e-5));
  }

  /**
   * The fewest moves that give the group this utility, by one variable for each person and site.
   */
  private static double fewestMoves(PlanContext context, int group, int other, double utility) {
    Counts groups = context.study().units().groups();
    LinearProgram program = new LinearProgram();
    for (int site : context.sites()) {
      program.addRow(
          0, context.tally().members(site, group) + context.tally().members(site, other));
    }
    int gained = program.addRow(utility - 1e-9, LinearProgram.INFINITY);
    for (int unit = 0; unit < context.assignment().units(); unit++) {
      double people = groups.at(unit, group) + groups.at(unit, other);
      int seated = program.addRow(people, people);
      for (int site : context.reachable(unit)) {
        int variable =
            program.addVariable(0, 1, site == context.assignment().district(unit) ? 0 : 1);
        program.addTerm(seated, variable, 1);
        program.addTerm(site, variable, 1);
        program.addTerm(
            gained,
            variable,
            groups.at(unit, group) * context.study().sites().get(site).value().orElseThrow());
      }
    }
    return program.minimise().orElseThrow().objective();
  }

  @Test
  void withFractionalCountsATradeStopsExactlyWhereTheMeansMeet() {
    PlanContext context =
        TestStudy.assigning(0, 1).group("a", 4.5, 0).group("b", 0, 1.5).values(10, 40).context();

    List<Complaint> complaints = new EnvyEvaluator(context, Workers.quiet()).complaints(List.of());

    assertThat(complaints).hasSize(1);
    AllocationChecks.placesEveryoneWithinReach(context, Complaints.evidenceOf(complaints.get(0)));
    assertThat(complaints.get(0).claim().text()).endsWith("would make that 17.5 and 17.5.");
    assertThat(complaints.get(0).figures().get(EnvyFigure.EVIDENCE_MOVED))
        .isCloseTo(2.25, within(1e-9));
  }

  @Test
  void withNoTradeARemedyIsGrounds() {
    PlanContext context =
        TestStudy.assigning(0, 1)
            .group("a", 4, 0)
            .group("b", 0, 2)
            .values(10, 40)
            .capacities(4, 6)
            .travel(new double[][] {{1, 1}, {9, 1}})
            .context();
    EnvyEvaluator examiner = new EnvyEvaluator(context, Workers.quiet());
    Assignment together = new Assignment(new int[] {1, 1});

    List<Complaint> complaints =
        examiner.complaints(List.of(new Remedy("better", together, examiner.evaluate(together))));

    assertThat(examiner.complaints(List.of())).isEmpty();
    assertThat(complaints).hasSize(1);
    assertThat(Complaints.evidenceOf(complaints.get(0))).isEqualTo(together);
    assertThat(complaints.get(0).figures()).containsEntry(EnvyFigure.REMEDY_MEAN, 40.0);
  }
}
