package org.plumbline.measures.ensemble;

import org.plumbline.model.Message;

/** An ensemble, or the reason that there is none. */
public sealed interface EnsembleOutcome {
  /** The chains ran. */
  record Drawn(Ensemble ensemble) implements EnsembleOutcome {}

  /** The study calls for an ensemble, but its map does not allow one. */
  record Impossible(Message reason) implements EnsembleOutcome {}
}
