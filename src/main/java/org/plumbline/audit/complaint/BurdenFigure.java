package org.plumbline.audit.complaint;

import java.util.Optional;
import org.plumbline.criteria.ComplaintFigure;

/** The figures of a complaint about who is moved, in the order shown. */
enum BurdenFigure implements ComplaintFigure {
  PEOPLE(Format.COUNT),
  MOVERS(Format.COUNT),
  MOVED(Format.SHARE),
  OTHERS_MOVED(Format.SHARE),
  EXCESS_MOVED(Format.POINTS),
  RATIO(Format.RATIO),
  LEAST_RATIO(Format.RATIO),
  SHARE_OF_MOVERS(Format.SHARE),
  TO_HIGHER_VALUE(Format.SHARE),
  TO_LOWER_VALUE(Format.SHARE),
  TRAVEL_BEFORE(Format.TRIP),
  TRAVEL_AFTER(Format.TRIP),
  MEAN_FUNDING_BEFORE(Format.AMOUNT),
  MEAN_FUNDING_AFTER(Format.AMOUNT),
  MOVERS_FUNDING_BEFORE(Format.AMOUNT),
  MOVERS_FUNDING_AFTER(Format.AMOUNT),
  REMEDY_MOVERS(Format.COUNT),
  REMEDY_MOVED(Format.SHARE),
  NAMED_MOVERS(Format.COUNT),
  REMEDY_NAMED_MOVERS(Format.COUNT);

  private final Format format;

  BurdenFigure(Format format) {
    this.format = format;
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public Optional<ComplaintFigure> withoutRemedy() {
    return switch (this) {
      case REMEDY_MOVERS -> Optional.of(MOVERS);
      case REMEDY_MOVED -> Optional.of(MOVED);
      case REMEDY_NAMED_MOVERS -> Optional.of(NAMED_MOVERS);
      default -> Optional.empty();
    };
  }
}
