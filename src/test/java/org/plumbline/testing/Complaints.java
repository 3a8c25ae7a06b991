package org.plumbline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Evidence;
import org.plumbline.model.Allocation;

/** What every criterion's complaints must be able to say. */
public final class Complaints {
  private Complaints() {}

  /** Each figure has a label and a written value. */
  public static void assertFiguresAreWorded(Complaint complaint) {
    assertThat(complaint.figures())
        .isNotEmpty()
        .allSatisfy(
            (figure, value) -> {
              assertThat(complaint.kind().label(figure, true).text())
                  .isNotBlank()
                  .doesNotContain("|", "{");
              assertThat(figure.format().of(value).text()).matches("-?[0-9,.]+(%| points)?");
            });
  }

  /** Checks that the claim and every figure can be worded, and returns the evidence. */
  public static Allocation evidenceOf(Complaint complaint) {
    assertThat(complaint.claim().text()).contains(complaint.group()).doesNotContain("{");
    assertFiguresAreWorded(complaint);
    return ((Evidence.Allocated) complaint.evidence()).allocation();
  }
}
