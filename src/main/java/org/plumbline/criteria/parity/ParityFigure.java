package org.plumbline.criteria.parity;

import java.util.Optional;
import org.plumbline.criteria.ComplaintFigure;

/** The figures of a complaint under parity, in the order shown. */
enum ParityFigure implements ComplaintFigure {
  OVERALL_SHARE(Format.SHARE),
  DISTRICT_SHARE(Format.SHARE),
  TOLERANCE(Format.THRESHOLD),
  DISTRICTS_BEYOND(Format.COUNT),
  SURPLUS(Format.COUNT),
  UNEVENNESS(Format.SHARE),
  REMEDY_SURPLUS(Format.COUNT),
  NAMED_DEVIATION(Format.POINTS),
  REMEDY_NAMED_DEVIATION(Format.POINTS);

  private final Format format;

  ParityFigure(Format format) {
    this.format = format;
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public Optional<ComplaintFigure> withoutRemedy() {
    return switch (this) {
      case REMEDY_SURPLUS -> Optional.of(SURPLUS);
      case REMEDY_NAMED_DEVIATION -> Optional.of(NAMED_DEVIATION);
      default -> Optional.empty();
    };
  }
}
