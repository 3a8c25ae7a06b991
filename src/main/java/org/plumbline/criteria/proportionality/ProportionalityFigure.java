package org.plumbline.criteria.proportionality;

import java.util.Optional;
import org.plumbline.criteria.ComplaintFigure;

/** The figures of a complaint under proportionality, in the order shown. */
enum ProportionalityFigure implements ComplaintFigure {
  PEOPLE(Format.COUNT),
  MEAN(Format.SCORE),
  WORST_MEAN(Format.SCORE),
  BEST_MEAN(Format.SCORE),
  SHARE_MEAN(Format.SCORE),
  SHORTFALL_SEATS(Format.RATIO),
  POSITION(Format.SHARE),
  REMEDY_MEAN(Format.SCORE),
  REMEDY_POSITION(Format.SHARE),
  NAMED_MEAN(Format.SCORE),
  REMEDY_NAMED_MEAN(Format.SCORE);

  private final Format format;

  ProportionalityFigure(Format format) {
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
      case REMEDY_POSITION -> Optional.of(POSITION);
      case REMEDY_NAMED_MEAN -> Optional.of(NAMED_MEAN);
      default -> Optional.empty();
    };
  }
}
