package org.plumbline.verify;

import java.util.Optional;
import org.plumbline.model.ClassLookup;

/** Independent checks of one criterion. */
interface CriterionChecks extends ComplaintChecks {
  /** The checks whose class is named for this criterion's id. */
  static Optional<CriterionChecks> named(String criterion) {
    return ClassLookup.create(CriterionChecks.class, criterion, "Checks");
  }

  /** Rechecks the finding on one plan. */
  void finding(PublishedFigures finding, Recount plan);

  /** Rechecks what a yardstick promises, if it is one of this criterion's. */
  default void yardstick(PublishedFigures published, Recount plan, AuditUnderReview audit) {}
}
