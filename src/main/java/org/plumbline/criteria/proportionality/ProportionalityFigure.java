package org.plumbline.criteria.proportionality;

import org.plumbline.criteria.ComplaintFigure;

/** The figures of a complaint under proportionality, in the order shown. */
enum ProportionalityFigure implements ComplaintFigure {
  PEOPLE(Format.COUNT),
  MEAN(Format.SCORE),
  WORST_MEAN(Format.SCORE),
  BEST_MEAN(Format.SCORE),
  SHARE_MEAN(Format.SCORE),
  POSITION(Format.SHARE),
  REMEDY_MEAN(Format.SCORE),
  REMEDY_POSITION(Format.SHARE);

  private final Format format;

  ProportionalityFigure(Format format) {
    this.format = format;
  }

  @Override
  public Format format() {
    return format;
  }
}
