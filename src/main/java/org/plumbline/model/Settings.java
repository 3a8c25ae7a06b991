package org.plumbline.model;

import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * The study file's choices, with defaults filled in. A value that is absent here comes from the
 * plan.
 *
 * @param minCount the fewest people that a published figure may describe, unless unit counts are
 *     published
 * @param given the dotted keys that the user set, so that the report can tell them from defaults
 */
public record Settings(
    boolean unusedSitesOpen,
    Band band,
    OptionalDouble reach,
    Parity parity,
    Envy envy,
    SpatialInequality spatialInequality,
    LocalFairness localFairness,
    Alternatives alternatives,
    int ensemblePlans,
    boolean publishUnitCounts,
    int minCount,
    Change change,
    Report report,
    Set<String> given) {

  public static final int DEFAULT_MIN_COUNT = 10;

  public static Settings defaults(StudyKind kind) {
    return new Settings(
        false,
        Band.DEFAULT,
        OptionalDouble.empty(),
        Parity.DEFAULT,
        Envy.DEFAULT,
        SpatialInequality.DEFAULT,
        LocalFairness.DEFAULT,
        Alternatives.defaults(kind),
        kind == StudyKind.ELECTIONS ? 10_000 : 0,
        true,
        DEFAULT_MIN_COUNT,
        Change.DEFAULT,
        Report.DEFAULT,
        Set.of());
  }

  /** Whether the public figures are rounded, and those of fewer than {@link #minCount} withheld. */
  public boolean withholdsSmallCounts() {
    return !publishUnitCounts && minCount > 1;
  }

  Settings withCoalitions(List<Coalition> merged, List<Coalition> sides) {
    return new Settings(
        unusedSitesOpen,
        band,
        reach,
        new Parity(parity.tolerance(), parity.sizes(), parity.squaredCost(), merged),
        new Envy(sides),
        spatialInequality,
        localFairness,
        alternatives,
        ensemblePlans,
        publishUnitCounts,
        minCount,
        change,
        report,
        given);
  }

  /**
   * These settings with another effort, seed and size of ensemble. Those that change count as
   * given.
   */
  public Settings withEffort(double effort, long seed, int plans) {
    Set<String> keys = new TreeSet<>(given);
    Map.of(
            "alternatives.effort",
            effort != alternatives.effort(),
            "alternatives.seed",
            seed != alternatives.seed(),
            "ensemble.plans",
            plans != ensemblePlans)
        .entrySet()
        .stream()
        .filter(Map.Entry::getValue)
        .forEach(changed -> keys.add(changed.getKey()));
    Alternatives other = alternatives.with(effort, seed, alternatives.closable());
    return new Settings(
        unusedSitesOpen,
        band,
        reach,
        parity,
        envy,
        spatialInequality,
        localFairness,
        other,
        plans,
        publishUnitCounts,
        minCount,
        change,
        report,
        keys);
  }

  public Settings withReach(double other) {
    return with(OptionalDouble.of(other), localFairness, alternatives);
  }

  public Settings withClosable(List<Integer> sites) {
    return with(
        reach, localFairness, alternatives.with(alternatives.effort(), alternatives.seed(), sites));
  }

  public Settings withBeta(double beta) {
    return with(
        reach,
        new LocalFairness(
            localFairness.epsilon(),
            beta,
            localFairness.idealSize(),
            localFairness.minCompactness()),
        alternatives);
  }

  private Settings with(
      OptionalDouble otherReach, LocalFairness otherRules, Alternatives otherLimits) {
    return new Settings(
        unusedSitesOpen,
        band,
        otherReach,
        parity,
        envy,
        spatialInequality,
        otherRules,
        otherLimits,
        ensemblePlans,
        publishUnitCounts,
        minCount,
        change,
        report,
        given);
  }

  /** {@code sites.band}: the wanted range of people over capacity, with both its ends. */
  public record Band(double least, double most) {
    public static final Band DEFAULT = new Band(0.8, 1);

    public boolean holds(double people, double capacity) {
      return capacity > 0
          && people >= (least - Tolerance.FIGURE) * capacity
          && people <= (most + Tolerance.FIGURE) * capacity;
    }
  }

  /** Several groups, by index, under one name. */
  public record Coalition(String name, List<Integer> groups) {}

  /** What {@code ideal-parity} may do to the sizes of districts. */
  public enum Sizes {
    FIXED,
    FREE,
    CAPACITY
  }

  /**
   * {@code criteria.parity} and {@code travel.cost}. {@code merged} is empty, or has every group
   * once.
   */
  public record Parity(double tolerance, Sizes sizes, boolean squaredCost, List<Coalition> merged) {
    public static final Parity DEFAULT = new Parity(0.10, Sizes.FIXED, false, List.of());
  }

  /**
   * {@code criteria.envy}. {@code sides} is empty, or two coalitions that have every group once.
   */
  public record Envy(List<Coalition> sides) {
    public static final Envy DEFAULT = new Envy(List.of());
  }

  /** {@code criteria.spatial-inequality}. */
  public record SpatialInequality(double tolerance) {
    public static final SpatialInequality DEFAULT = new SpatialInequality(0.05);
  }

  /** {@code criteria.local-fairness}. */
  public record LocalFairness(
      OptionalDouble epsilon,
      double beta,
      OptionalDouble idealSize,
      OptionalDouble minCompactness) {
    public static final LocalFairness DEFAULT =
        new LocalFairness(
            OptionalDouble.empty(), 0.5, OptionalDouble.empty(), OptionalDouble.empty());
  }

  /**
   * {@code change}. A group bears a change if it is moved {@code ratio} times as often as others.
   */
  public record Change(double ratio) {
    public static final Change DEFAULT = new Change(1.25);
  }

  /** The unit of distances on the pages. */
  public enum Distances {
    KILOMETRES,
    MILES
  }

  /**
   * {@code report}: the publisher's own words and units.
   *
   * @param currency an ISO 4217 code in capitals
   * @param address the http or https address at which the report is published
   */
  public record Report(
      Optional<String> valueName,
      Optional<String> votesName,
      Optional<String> currency,
      Distances distances,
      Optional<String> publisher,
      Optional<URI> address,
      Optional<LocalDate> date,
      Optional<String> request) {
    public static final Report DEFAULT =
        new Report(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Distances.KILOMETRES,
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
  }

  /**
   * {@code alternatives}.
   *
   * @param keep unit indices, ascending
   * @param effort scales counted steps
   * @param closable site indices, ascending; empty when the study names none
   * @param keepTogether indices into {@link Geography#regions}, ascending
   * @param keepShapes false under {@code min-compactness: off}
   */
  public record Alternatives(
      double maxMoved,
      OptionalDouble sizeChange,
      int minUnits,
      OptionalInt maxUnits,
      List<Integer> keep,
      double effort,
      long seed,
      List<Integer> closable,
      List<Integer> keepTogether,
      boolean keepShapes,
      OptionalDouble minCompactness,
      boolean keepRegions,
      boolean keepWalkers,
      OptionalDouble maxTripGrowth,
      OptionalDouble maxGroupMoved,
      boolean pairing) {
    public static Alternatives defaults(StudyKind kind) {
      OptionalDouble sizeChange =
          kind == StudyKind.SCHOOLS ? OptionalDouble.of(0.25) : OptionalDouble.empty();
      OptionalDouble none = OptionalDouble.empty();
      return new Alternatives(
          0.10,
          sizeChange,
          1,
          OptionalInt.empty(),
          List.of(),
          1,
          1,
          List.of(),
          List.of(),
          true,
          none,
          true,
          true,
          none,
          none,
          false);
    }

    private Alternatives with(double otherEffort, long otherSeed, List<Integer> sites) {
      return new Alternatives(
          maxMoved,
          sizeChange,
          minUnits,
          maxUnits,
          keep,
          otherEffort,
          otherSeed,
          sites,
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
}
