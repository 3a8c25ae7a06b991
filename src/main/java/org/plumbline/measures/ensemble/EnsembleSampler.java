package org.plumbline.measures.ensemble;

import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.work.Workers;

/** Draws neutral plans. */
public final class EnsembleSampler {
  private EnsembleSampler() {}

  /** Called for an {@code elections} study whose {@code ensemble.plans} is above zero. */
  public static EnsembleOutcome draw(Frame audited, Workers workers) {
    return new EnsembleOutcome.Impossible(Message.of("audit.not-selected"));
  }
}
