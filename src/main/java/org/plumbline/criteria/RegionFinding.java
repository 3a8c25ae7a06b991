package org.plumbline.criteria;

import java.util.List;
import java.util.Map;

/** A finding about regions that cross district lines, which the map outlines and shades. */
public interface RegionFinding extends Finding {
  /** The regions to outline, strongest first. */
  List<Region> regions();

  Layer layer();

  /** A connected set of units, by id, and how many of its people are on a side that lost. */
  interface Region {
    String side();

    List<String> units();

    double people();

    double unhappy();
  }

  /** One figure per unit, in the study's order. */
  interface Layer {
    /** The share of the unit's people whose side lost its district. */
    List<Double> unhappyShare();

    /** By side, the strength of the strongest region found that has the unit; zero for none. */
    Map<String, List<Double>> strongest();
  }
}
