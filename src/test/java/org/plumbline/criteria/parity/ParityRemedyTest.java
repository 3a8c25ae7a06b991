package org.plumbline.criteria.parity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Remedy;
import org.plumbline.model.Assignment;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;

class ParityRemedyTest {
  /** Five wholly separate districts are named, and the last two are only lopsided. */
  @Test
  void aRemedyThatLeavesTheNamedDistrictsAloneIsNotCited() {
    TestStudy study =
        TestStudy.assigning(0, 1, 2, 3, 4, 5, 5, 6, 6)
            .group("a", 10, 10, 10, 0, 0, 30, 5, 5, 10)
            .group("b", 0, 0, 0, 15, 15, 10, 5, 5, 30);
    CriterionEvaluator evaluator =
        new ParityCriterion().evaluator(study.context(), Workers.quiet());
    Function<int[], Remedy> remedy =
        plan -> new Remedy("other", new Assignment(plan), evaluator.evaluate(new Assignment(plan)));
    Remedy elsewhere = remedy.apply(new int[] {0, 1, 2, 3, 4, 5, 6, 6, 5});
    Remedy atNamed = remedy.apply(new int[] {0, 1, 2, 3, 4, 5, 5, 6, 0});

    assertThat(((ParityFinding) elsewhere.finding()).gap())
        .isLessThan(((ParityFinding) evaluator.finding()).gap());
    assertThat(evaluator.complaints(List.of(elsewhere)))
        .hasSize(2)
        .allMatch(complaint -> complaint.remedy().isEmpty());
    assertThat(evaluator.complaints(List.of(atNamed)))
        .hasSize(2)
        .allMatch(complaint -> complaint.remedy().isPresent());
  }
}
