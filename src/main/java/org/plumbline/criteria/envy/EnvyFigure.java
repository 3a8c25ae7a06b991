package org.plumbline.criteria.envy;

import java.util.Optional;
import org.plumbline.criteria.ComplaintFigure;

/** The figures of a complaint under envy, in the order shown. */
enum EnvyFigure implements ComplaintFigure {
  PEOPLE(Format.COUNT),
  MEAN(Format.SCORE),
  OVERALL_MEAN(Format.SCORE),
  OTHER_MEAN(Format.SCORE),
  EVIDENCE_MEAN(Format.SCORE),
  EVIDENCE_OTHER_MEAN(Format.SCORE),
  EVIDENCE_MOVED(Format.COUNT),
  EVIDENCE_EMPTY_SEATS(Format.COUNT),
  REMEDY_MEAN(Format.SCORE),
  NAMED_MEAN(Format.SCORE),
  REMEDY_NAMED_MEAN(Format.SCORE);

  private final Format format;

  EnvyFigure(Format format) {
    this.format = format;
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public Optional<ComplaintFigure> withoutRemedy() {
    return switch (this) {
      case REMEDY_MEAN -> Optional.of(MEAN);
      case REMEDY_NAMED_MEAN -> Optional.of(NAMED_MEAN);
      default -> Optional.empty();
    };
  }
}
