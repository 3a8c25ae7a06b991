package org.plumbline.criteria.spatial;

import java.util.Optional;
import org.plumbline.criteria.ComplaintFigure;

/** The figures of a complaint under spatial inequality, in the order shown. */
enum SpatialFigure implements ComplaintFigure {
  PEOPLE(Format.COUNT),
  AMOUNT(Format.AMOUNT),
  NEIGHBOURS_AMOUNT(Format.AMOUNT),
  SHORTFALL(Format.AMOUNT),
  INDEX(Format.INDEX),
  TOLERANCE(Format.INDEX),
  AMOUNT_AFTER(Format.AMOUNT);

  private final Format format;

  SpatialFigure(Format format) {
    this.format = format;
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public Optional<ComplaintFigure> withoutRemedy() {
    return switch (this) {
      case AMOUNT_AFTER -> Optional.of(AMOUNT);
      default -> Optional.empty();
    };
  }
}
