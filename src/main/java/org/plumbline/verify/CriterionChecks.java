package org.plumbline.verify;

import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.ClassLookup;
import org.plumbline.model.Study;

/** Independent checks of one criterion. */
interface CriterionChecks extends ComplaintChecks {
  /** The checks whose class is named for this criterion's id. */
  static Optional<CriterionChecks> named(String criterion) {
    return ClassLookup.create(CriterionChecks.class, criterion, "Checks");
  }

  /** Rechecks the finding on one plan. */
  void finding(PublishedFigures finding, Recount plan);

  Headline headline(Study study);

  /** The other settings under which the audited plan's verdict is due, in order. */
  default Stream<Trial> trials(Recount audited) {
    return Stream.empty();
  }

  /** Rechecks the verdict under another setting, as far as arithmetic can. */
  default void trial(PublishedFigures row, Recount underSetting, PublishedFigures finding) {}

  /** Rechecks what a yardstick promises, if it is one of this criterion's. */
  default void yardstick(PublishedFigures published, Recount plan, AuditUnderReview audit) {}
}
