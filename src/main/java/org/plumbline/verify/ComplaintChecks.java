package org.plumbline.verify;

import java.util.Optional;
import org.plumbline.model.ClassLookup;

/** Independent checks of one kind of complaint. */
interface ComplaintChecks {
  /** The checks whose class is named for this kind of complaint. */
  static Optional<ComplaintChecks> named(String kind) {
    return ClassLookup.create(ComplaintChecks.class, kind, "Checks");
  }

  /** Rechecks a complaint's figures, and that its evidence proves it. */
  void complaint(PublishedFigures complaint, AuditUnderReview audit);
}
