package org.plumbline.criteria.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.Verdict;
import org.plumbline.model.Assignment;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.Complaints;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class LocalCriterionTest {
  private static final Workers WORKERS = Workers.quiet();

  // Three rows of three, each row a district. Blue holds the left column and loses every row.
  //   B r r
  //   B r r
  //   B r r
  private static TestStudy cracked() {
    return TestStudy.assigning(0, 0, 0, 1, 1, 1, 2, 2, 2)
        .kind(StudyKind.ELECTIONS)
        .party("Blue", 9, 2, 2, 9, 2, 2, 9, 2, 2)
        .party("Red", 1, 8, 8, 1, 8, 8, 1, 8, 8)
        .grid(3);
  }

  private static CriterionEvaluator examiner(TestStudy study) {
    return new LocalCriterion().evaluator(study.context(), WORKERS);
  }

  private static LocalFinding finding(TestStudy study) {
    return (LocalFinding) examiner(study).finding();
  }

  @Test
  void findsACrackedColumn() {
    LocalFinding finding = finding(cracked());

    assertThat(finding.verdict()).isEqualTo(Verdict.VIOLATED);
    assertThat(finding.strengthBySide()).isEqualTo(Map.of("Blue", 0.9, "Red", 0.0));
    assertThat(finding.clearedSides()).containsExactly("Red");
    assertThat(finding.groups().get(0).units()).containsExactly("u0", "u3", "u6");
    assertThat(finding.unhappyShare()).isCloseTo(39.0 / 90, within(1e-12));
    assertThat(finding.minCompactness().orElseThrow()).isCloseTo(12 * Math.PI / 64, within(1e-12));
  }

  /** Only a square is as compact as these four districts, and a search rarely hits on one. */
  @Test
  void aSideIsAtLeastAsStrongAsInADistrictThatItLoses() {
    int[] quarters =
        IntStream.range(0, 60 * 60).map(unit -> unit / 1800 * 2 + unit % 60 / 30).toArray();
    TestStudy study =
        TestStudy.assigning(quarters)
            .group("Blue", Arrays.stream(quarters).mapToDouble(district -> district).toArray())
            .group("Red", Arrays.stream(quarters).mapToDouble(district -> 10 - district).toArray())
            .grid(60);

    assertThat(finding(study).strengthBySide()).containsEntry("Blue", 0.3);
  }

  @Test
  void aDistrictInPiecesIsNoGroup() {
    TestStudy study =
        TestStudy.assigning(0, 1, 0, 1)
            .group("Blue", 4, 0, 4, 0)
            .group("Red", 6, 10, 6, 10)
            .grid(4);

    assertThat(finding(study).strengthBySide()).containsEntry("Blue", 0.2);
  }

  @Test
  void aComplaintCitesOnlyAPlanThatHelps() {
    CriterionEvaluator evaluator = examiner(cracked());
    Assignment rows = new Assignment(new int[] {2, 2, 2, 1, 1, 1, 0, 0, 0});
    Assignment columns = new Assignment(new int[] {0, 1, 2, 0, 1, 2, 0, 1, 2});
    Remedy useless = new Remedy("rows", rows, evaluator.evaluate(rows));
    Remedy helpful = new Remedy("columns", columns, evaluator.evaluate(columns));

    assertThat(evaluator.complaints(List.of(useless)).get(0).remedy()).isEmpty();
    List<Complaint> complaints = evaluator.complaints(List.of(useless, helpful));

    assertThat(complaints).hasSize(1);
    Complaint complaint = complaints.get(0);
    assertThat(complaint.remedy()).contains("columns");
    assertThat(complaint.evidence()).isEqualTo(new Evidence.UnitSet(List.of(0, 3, 6)));
    assertThat(complaint.figures())
        .containsEntry(LocalFigure.UNHAPPY, 27.0)
        .containsEntry(LocalFigure.NEEDED, 15.0)
        .containsEntry(LocalFigure.UNHAPPY_AFTER, 0.0);
    assertThat(complaint.claim().text()).contains("30 people", "90.0%", "one of 3 districts");
    Complaints.assertFiguresAreWorded(complaint);
  }
}
