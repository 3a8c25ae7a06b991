package org.plumbline.verify.plans;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.ClassLookup;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** Independent checks of one criterion. */
public interface CriterionChecks {
  /** The checks whose class is named for this criterion's id. */
  static Optional<CriterionChecks> named(String criterion) {
    return ClassLookup.create(CriterionChecks.class, criterion, "Checks");
  }

  /** Whether the criterion can be measured on this plan. */
  boolean applies(Recount plan, AuditUnderReview audit);

  /**
   * Whether a given plan that can be measured has anything to compare. Release 0.1.0 did not ask.
   */
  boolean couldFail(Recount plan);

  /** Whether it gives figures only, in this kind of study. */
  default boolean isAdvisory(StudyKind kind) {
    return false;
  }

  /** The ids of its yardsticks. */
  List<String> yardsticks();

  /** Rechecks the finding on one plan. */
  void finding(PublishedFigures finding, Recount plan);

  /** Rechecks the figures of a finding that release 0.1.0 did not have. */
  default void laterFigures(PublishedFigures finding, Recount plan) {}

  Headline headline(Study study);

  /** The other settings under which the audited plan is tried, in order. */
  default Stream<Trial> trials(Recount audited) {
    return Stream.empty();
  }

  /** Rechecks the verdict under another setting, as far as arithmetic can. */
  default void trial(PublishedFigures row, Recount underSetting, PublishedFigures finding) {}

  /** Rechecks what a yardstick promises, if it is one of this criterion's. */
  default void yardstick(PublishedFigures published, Recount plan, AuditUnderReview audit) {}
}
