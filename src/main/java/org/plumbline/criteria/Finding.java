package org.plumbline.criteria;

import java.util.Optional;

/** What one criterion says of one plan. */
public interface Finding {
  Verdict verdict();

  /** The one number by which plans are compared; absent when nothing was measured. */
  Optional<Headline> headline();
}
