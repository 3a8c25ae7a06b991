package org.plumbline.criteria;

import java.util.Optional;
import org.plumbline.model.Message;

/** The finding of a criterion that did not run. */
public record NotApplicable(Message reason) implements Finding {
  @Override
  public Verdict verdict() {
    return Verdict.NOT_APPLICABLE;
  }

  @Override
  public Optional<Headline> headline() {
    return Optional.empty();
  }
}
