package org.plumbline.testing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.plumbline.model.Settings;

/** The {@code alternatives} of a {@link TestStudy}. Sizes may change freely unless it says not. */
public final class Leeway {
  private final double maxMoved;
  private OptionalDouble sizeChange = OptionalDouble.empty();
  private int minUnits = 1;
  private OptionalInt maxUnits = OptionalInt.empty();
  private List<Integer> keep = List.of();
  private double effort = 1;
  private long seed = 1;

  private Leeway(double maxMoved) {
    this.maxMoved = maxMoved;
  }

  public static Leeway moving(double share) {
    return new Leeway(share);
  }

  public Leeway sizeChange(double share) {
    sizeChange = OptionalDouble.of(share);
    return this;
  }

  public Leeway minUnits(int units) {
    minUnits = units;
    return this;
  }

  public Leeway maxUnits(int units) {
    maxUnits = OptionalInt.of(units);
    return this;
  }

  public Leeway keep(Integer... units) {
    keep = List.of(units);
    return this;
  }

  public Leeway effort(double effort) {
    this.effort = effort;
    return this;
  }

  public Leeway seed(long seed) {
    this.seed = seed;
    return this;
  }

  Settings.Alternatives settings() {
    return new Settings.Alternatives(maxMoved, sizeChange, minUnits, maxUnits, keep, effort, seed);
  }
}
