package org.plumbline.criteria.proportionality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.seating.AllocationChecks;
import org.plumbline.criteria.seating.SchoolInstances;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;
import org.plumbline.testing.Complaints;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class ProportionalityComplaintsTest {
  @Test
  void aGroupShortOfItsShareShowsAnAllocationThatGivesItMoreThanGTimesAsMuch() {
    Random random = new Random(1);
    int filed = 0;
    for (int trial = 0; trial < 100; trial++) {
      Frame frame = SchoolInstances.random(random, 8, 4, 2).frame();
      ProportionalityExaminer examiner = new ProportionalityExaminer(frame, Workers.quiet());

      List<Complaint> complaints = examiner.complaints(List.of());

      assertThat(complaints.isEmpty()).isEqualTo(examiner.finding().verdict() == Verdict.HOLDS);
      for (Complaint complaint : complaints) {
        Allocation evidence = Complaints.evidenceOf(complaint);
        int group = frame.study().units().groups().names().indexOf(complaint.group());
        AllocationChecks.placesEveryoneWithinReach(frame, evidence);
        assertThat(AllocationChecks.aboveSeats(frame, evidence)).isZero();
        assertThat(AllocationChecks.utility(frame, evidence, group))
            .isGreaterThan(2 * AllocationChecks.utility(frame, frame.assignment(), group));
        filed++;
      }
    }
    assertThat(filed).isGreaterThan(10);
  }

  @Test
  void aRemedyIsGroundsOnlyForAGroupThatStandsLow() {
    Frame frame =
        TestStudy.assigning(0, 0, 1, 1)
            .group("a", 5, 5, 0, 0)
            .group("b", 0, 0, 5, 5)
            .values(70, 80)
            .frame();
    ProportionalityExaminer examiner = new ProportionalityExaminer(frame, Workers.quiet());
    Assignment swap = new Assignment(new int[] {0, 1, 0, 1});

    List<Complaint> complaints =
        examiner.complaints(List.of(new Remedy("better", swap, examiner.examine(swap))));

    assertThat(complaints).hasSize(1);
    assertThat(Complaints.evidenceOf(complaints.get(0))).isEqualTo(swap);
    assertThat(complaints.get(0).remedy()).contains("better");
    assertThat(complaints.get(0).claim().text())
        .startsWith("a children stand 0%")
        .endsWith("from 70 to 75.");
  }
}
