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
  private List<Integer> closable = List.of();
  private List<Integer> keepTogether = List.of();
  private boolean keepShapes = true;
  private OptionalDouble minCompactness = OptionalDouble.empty();
  private boolean keepRegions = true;
  private boolean keepWalkers = true;
  private OptionalDouble maxTripGrowth = OptionalDouble.empty();
  private OptionalDouble maxGroupMoved = OptionalDouble.empty();
  private boolean pairing;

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

  public Leeway closable(Integer... sites) {
    closable = List.of(sites);
    return this;
  }

  public Leeway keepTogether(Integer... divisions) {
    keepTogether = List.of(divisions);
    return this;
  }

  public Leeway anyShapes() {
    keepShapes = false;
    return this;
  }

  public Leeway minCompactness(double score) {
    minCompactness = OptionalDouble.of(score);
    return this;
  }

  public Leeway anySplits() {
    keepRegions = false;
    return this;
  }

  public Leeway anyWalkers() {
    keepWalkers = false;
    return this;
  }

  public Leeway maxTripGrowth(double share) {
    maxTripGrowth = OptionalDouble.of(share);
    return this;
  }

  public Leeway maxGroupMoved(double share) {
    maxGroupMoved = OptionalDouble.of(share);
    return this;
  }

  public Leeway pairing() {
    pairing = true;
    return this;
  }

  Settings.Alternatives settings() {
    return new Settings.Alternatives(
        maxMoved,
        sizeChange,
        minUnits,
        maxUnits,
        keep,
        effort,
        seed,
        closable,
        keepTogether,
        keepShapes,
        minCompactness,
        keepRegions,
        keepWalkers,
        maxTripGrowth,
        maxGroupMoved,
        pairing);
  }
}
