package org.plumbline.verify.complaints;

import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.ClassLookup;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.Trial;
import org.plumbline.verify.published.PublishedFigures;

/** Independent checks of one kind of complaint. */
public interface ComplaintChecks {
  /** The checks whose class is named for this kind of complaint. */
  static Optional<ComplaintChecks> named(String kind) {
    return ClassLookup.create(ComplaintChecks.class, kind, "ComplaintChecks");
  }

  /** Whose complaint it is: by default, its group's. */
  default String subject(PublishedFigures complaint) {
    return complaint.text("group");
  }

  /** The subjects for whom a complaint must be filed. One that is borderline is not among them. */
  Stream<String> due(AuditUnderReview audit);

  /** Rechecks a complaint's figures, and that its evidence proves it. */
  void complaint(PublishedFigures complaint, AuditUnderReview audit);

  /** Rechecks the figures that release 0.1.0 did not have, and says what the complaint rests on. */
  ComplaintBasis basis(PublishedFigures complaint, AuditUnderReview audit);

  /**
   * Whether the complaint stands under another setting; absent where arithmetic cannot tell.
   *
   * @param verdict its criterion's, under that setting
   */
  default Optional<Boolean> stands(
      PublishedFigures complaint, Trial trial, String verdict, AuditUnderReview audit) {
    boolean restsOnVerdict = complaint.text("grounds").equals("violation");
    return restsOnVerdict && !verdict.equals("violated") ? Optional.of(false) : Optional.empty();
  }
}
