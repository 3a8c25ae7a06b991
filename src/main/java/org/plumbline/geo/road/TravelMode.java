package org.plumbline.geo.road;

import java.util.Locale;
import org.plumbline.model.Travel;

/** How people travel. Its profile is also the start of GraphHopper's names for its access rules. */
public enum TravelMode {
  CAR(Travel.Source.CAR),
  FOOT(Travel.Source.FOOT);

  private final Travel.Source source;

  TravelMode(Travel.Source source) {
    this.source = source;
  }

  Travel.Source source() {
    return source;
  }

  String profile() {
    return name().toLowerCase(Locale.ROOT);
  }
}
