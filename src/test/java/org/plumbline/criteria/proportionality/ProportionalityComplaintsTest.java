package org.plumbline.criteria.proportionality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.Verdict;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.seating.AllocationChecks;
import org.plumbline.seating.SchoolInstances;
import org.plumbline.testing.Complaints;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class ProportionalityComplaintsTest {
  @Test
  void aGroupShortOfItsShareShowsAnAllocationThatGivesItMoreThanGTimesAsMuch() {
    Random random = new Random(1);
    int filed = 0;
    for (int trial = 0; trial < 100; trial++) {
      PlanContext context = SchoolInstances.random(random, 8, 4, 2).context();
      ProportionalityEvaluator examiner = new ProportionalityEvaluator(context, Workers.quiet());

      List<Complaint> complaints = examiner.complaints(List.of());

      assertThat(complaints.isEmpty()).isEqualTo(examiner.finding().verdict() == Verdict.HOLDS);
      for (Complaint complaint : complaints) {
        Allocation evidence = Complaints.evidenceOf(complaint);
        int group = context.study().units().groups().names().indexOf(complaint.group());
        AllocationChecks.placesEveryoneWithinReach(context, evidence);
        assertThat(AllocationChecks.aboveSeats(context, evidence)).isZero();
        assertThat(AllocationChecks.utility(context, evidence, group))
            .isGreaterThan(2 * AllocationChecks.utility(context, context.assignment(), group));
        filed++;
      }
    }
    assertThat(filed).isGreaterThan(10);
  }

  @Test
  void aRemedyIsGroundsOnlyForAGroupThatStandsLow() {
    PlanContext context =
        TestStudy.assigning(0, 0, 1, 1)
            .group("a", 5, 5, 0, 0)
            .group("b", 0, 0, 5, 5)
            .values(70, 80)
            .context();
    ProportionalityEvaluator examiner = new ProportionalityEvaluator(context, Workers.quiet());
    Assignment swap = new Assignment(new int[] {0, 1, 0, 1});

    List<Complaint> complaints =
        examiner.complaints(List.of(new Remedy("better", swap, examiner.evaluate(swap))));

    assertThat(complaints).hasSize(1);
    assertThat(Complaints.evidenceOf(complaints.get(0))).isEqualTo(swap);
    assertThat(complaints.get(0).remedy()).contains("better");
    assertThat(complaints.get(0).claim().text())
        .startsWith("a children stand 0%")
        .endsWith("from 70 to 75.");
  }
}
