package org.plumbline.audit.adoptable;

import java.util.List;
import java.util.Map;
import org.plumbline.criteria.Attempt;
import org.plumbline.criteria.Examiner;
import org.plumbline.model.Frame;
import org.plumbline.work.Workers;

/** Computes the {@code better-*} plans. */
public final class AdoptablePlans {
  private AdoptablePlans() {}

  /**
   * Takes the audited plan's examiners, by criterion id, for the criteria that ran and are not
   * advisory.
   */
  public static List<Attempt> compute(
      Frame audited, Map<String, Examiner> examiners, Workers workers) {
    return List.of();
  }
}
