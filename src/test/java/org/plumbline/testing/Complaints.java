package org.plumbline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Evidence;
import org.plumbline.model.Allocation;
import org.plumbline.model.Message;

/** What every criterion's complaints must be able to say. */
public final class Complaints {
  private Complaints() {}

  /** Each figure has a row of words in the bundle of this name. */
  public static void assertFiguresAreWorded(String bundle, Complaint complaint) {
    assertThat(complaint.figures())
        .isNotEmpty()
        .allSatisfy(
            (name, value) ->
                assertThat(Message.of(bundle + ".figure." + name, value).text()).contains("|"));
  }

  /** Checks that the claim and every figure can be worded, and returns the evidence. */
  public static Allocation evidenceOf(Complaint complaint) {
    assertThat(complaint.claim().text()).contains(complaint.group()).doesNotContain("{");
    assertFiguresAreWorded(complaint.criterion(), complaint);
    return ((Evidence.Allocated) complaint.evidence()).allocation();
  }
}
