package org.plumbline.verify;

/** A second opinion on one criterion. */
interface CriterionChecks {
  /** Rechecks the finding on one plan. */
  void finding(PublishedFigures finding, Recount plan);

  /** Rechecks a complaint's figures, and that its evidence proves it. */
  void complaint(PublishedFigures complaint, AuditUnderReview audit);

  /** Rechecks what a yardstick promises, if it is one of this criterion's. */
  default void yardstick(PublishedFigures published, Recount plan, AuditUnderReview audit) {}
}
