package org.plumbline.report.page.text;

import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;

/** The unit in which the pages show trips. */
public enum TravelUnit {
  KILOMETRES("report.travel.km", 1),
  MILES("measures.unit.miles", 1 / 1.609344),
  /** Whatever the study's travel table measures in, which cannot be converted. */
  TABLE("report.travel.table", 1);

  private final String key;
  private final double factor;

  TravelUnit(String key, double factor) {
    this.key = key;
    this.factor = factor;
  }

  public static TravelUnit of(Study study) {
    if (study.travel().filter(travel -> travel.source() == Travel.Source.TABLE).isPresent()) {
      return TABLE;
    }
    return study.settings().report().distances() == Settings.Distances.MILES ? MILES : KILOMETRES;
  }

  /** The key of its name. */
  public String key() {
    return key;
  }

  /** What a trip in the audit is multiplied by to be shown. */
  public double factor() {
    return factor;
  }
}
