package org.plumbline.model;

import java.util.List;

/** One named division of the units, such as counties or the next level's zones. */
public final class Regions {
  public static final int NONE = -1;

  private final String name;
  private final List<String> names;
  private final int[] regionOf;

  public Regions(String name, List<String> names, int[] regionOf) {
    this.name = name;
    this.names = List.copyOf(names);
    this.regionOf = regionOf.clone();
  }

  /** Its name under {@code units.regions}. */
  public String name() {
    return name;
  }

  /** The names of its regions, each of which has a unit. */
  public List<String> names() {
    return names;
  }

  /** The unit's region as an index into {@link #names}, or {@link #NONE}. */
  public int of(int unit) {
    return regionOf[unit];
  }
}
