package org.plumbline.criteria.local;

import java.util.Optional;
import org.plumbline.criteria.ComplaintFigure;

/** The figures of a complaint under local fairness, in the order shown. */
enum LocalFigure implements ComplaintFigure {
  PEOPLE(Format.COUNT),
  IDEAL_SIZE(Format.COUNT),
  UNHAPPY(Format.COUNT),
  NEEDED(Format.COUNT_DOWN),
  STRENGTH(Format.INDEX),
  SIDE_STRENGTH(Format.INDEX),
  COMPACTNESS(Format.INDEX),
  MIN_COMPACTNESS(Format.INDEX),
  UNHAPPY_AFTER(Format.COUNT),
  SIDE_STRENGTH_AFTER(Format.INDEX);

  private final Format format;

  LocalFigure(Format format) {
    this.format = format;
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public Optional<ComplaintFigure> withoutRemedy() {
    return switch (this) {
      case UNHAPPY_AFTER -> Optional.of(UNHAPPY);
      case SIDE_STRENGTH_AFTER -> Optional.of(SIDE_STRENGTH);
      default -> Optional.empty();
    };
  }
}
