package org.plumbline.verify.plans;

import java.util.Optional;
import org.plumbline.model.Plan;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.AllocationFile;
import org.plumbline.verify.recount.Recount;

/** Given plans that are made from others, or that Plumbline drew part of. */
public final class ScenarioChecks {
  private ScenarioChecks() {}

  static void origin(PublishedFigures published, Optional<Plan> given, Recount plan) {
    published.expectText("from", given.flatMap(Plan::from));
    PublishedFigures part = published.at("drawn");
    given
        .flatMap(Plan::drawn)
        .ifPresentOrElse(
            drawn -> {
              part.at("closed").expectTexts(drawn.closed().stream().map(plan::id));
              part.at("opened").expectTexts(drawn.opened().stream().map(plan::id));
              part.expect("units", drawn.units().size());
            },
            () ->
                part.require(
                    !published.has("drawn"), "is there, though Plumbline drew none of the plan"));
  }

  /**
   * Whether this build draws each plan as the other build that wrote the folder did. If not, the
   * figures are those of a different plan, and rechecking them would only mislead.
   */
  public static boolean areDrawnAlike(PublishedFigures root, AuditUnderReview audit) {
    boolean alike = true;
    for (Plan given : audit.study.plans()) {
      if (given.drawn().isPresent() && isDrawnOtherwise(given, audit)) {
        alike = false;
        root.at("plans")
            .require(
                false,
                "this build draws the zones of '"
                    + given.id()
                    + "' otherwise than the folder has them. Another build wrote the folder, so that need be no fault of it, but no figure was rechecked. Verify it with the build in run.build");
      }
    }
    return alike;
  }

  private static boolean isDrawnOtherwise(Plan given, AuditUnderReview audit) {
    try {
      return !AllocationFile.parse(
              audit.folder.table("plans/" + given.id() + ".csv"),
              audit.study,
              audit.audited().indices)
          .equals(given.assignment());
    } catch (Unreadable reportedWithThePlan) {
      return false;
    }
  }
}
