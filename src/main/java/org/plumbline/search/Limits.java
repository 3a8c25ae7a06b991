package org.plumbline.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;

/**
 * What an adoptable plan may do, as numbers. Wherever the audited plan already breaks a limit, the
 * limit is widened just enough to admit it, so the audited plan is always within them.
 */
public final class Limits {
  private static final double CUT_EDGE_GROWTH = 1.25;
  private static final double LEAST_SIZE_DEVIATION = 0.01;

  private final PlanContext context;
  private final Settings.Alternatives settings;
  private final StudyKind kind;
  private final double movedShare;
  private final OptionalDouble travelGrowth;
  private final int[] used;
  private final int[] unitsIn;
  private final double[] leastPeople;
  private final double[] mostPeople;
  private final BitSet pinned = new BitSet();

  /** The limits that the study sets on plans that start from this one. It must have neighbours. */
  public Limits(PlanContext context) {
    this(context, context.study().settings().alternatives().maxMoved(), OptionalDouble.empty());
  }

  private Limits(PlanContext context, double movedShare, OptionalDouble travelGrowth) {
    this.context = context;
    this.movedShare = movedShare;
    this.travelGrowth = travelGrowth;
    settings = context.study().settings().alternatives();
    kind = context.study().kind();
    used = context.assignment().districts();
    unitsIn = new int[context.study().sites().size()];
    context.assignment().forEachPeople(units(), (unit, district, people) -> unitsIn[district]++);
    leastPeople = new double[unitsIn.length];
    mostPeople = new double[unitsIn.length];
    Arrays.fill(mostPeople, Double.POSITIVE_INFINITY);
    settings.sizeChange().ifPresent(this::limitSizeChange);
    settings.keep().forEach(pinned::set);
    if (kind == StudyKind.SCHOOLS) {
      limitToSeats();
      context.study().travel().ifPresent(this::pinNearestUnits);
    } else if (kind == StudyKind.ELECTIONS) {
      limitToEqualSize();
    }
  }

  /** The same limits, but for the share of people and of units that may move. */
  public Limits moving(double share) {
    return new Limits(context, share, travelGrowth);
  }

  /** The same limits, and mean travel may grow by at most this share. */
  public Limits withTravelGrowth(double share) {
    return new Limits(context, movedShare, OptionalDouble.of(share));
  }

  private void limitSizeChange(double change) {
    for (int district = 0; district < unitsIn.length; district++) {
      double load = context.tally().people(district);
      narrow(district, load * (1 - change), load * (1 + change));
    }
  }

  private void limitToSeats() {
    for (int district = 0; district < unitsIn.length; district++) {
      if (context.study().sites().get(district).capacity().isPresent()) {
        narrow(district, 0, context.seats(district));
      }
    }
  }

  private void limitToEqualSize() {

    double ideal = context.tally().totalPeople() / used.length;
    double deviation = LEAST_SIZE_DEVIATION * ideal;
    for (int district : used) {
      deviation = Math.max(deviation, Math.abs(context.tally().people(district) - ideal));
    }
    for (int district : used) {
      narrow(district, ideal - deviation, ideal + deviation);
    }
  }

  private void narrow(int district, double least, double most) {
    double load = context.tally().people(district);
    leastPeople[district] = Math.max(leastPeople[district], Math.min(least, load));
    mostPeople[district] = Math.min(mostPeople[district], Math.max(most, load));
  }

  private void pinNearestUnits(Travel travel) {
    double[] shortest = new double[unitsIn.length];
    int[] nearest = new int[unitsIn.length];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    Arrays.fill(nearest, -1);
    context
        .assignment()
        .forEachPeople(
            units(),
            (unit, district, people) -> {
              double cost = travel.cost(unit, district);
              if (cost < shortest[district]) {
                shortest[district] = cost;
                nearest[district] = unit;
              }
            });
    Arrays.stream(nearest).filter(unit -> unit >= 0).forEach(pinned::set);
  }

  public PlanContext frame() {
    return context;
  }

  public Units units() {
    return context.study().units();
  }

  public Neighbours neighbours() {
    return context.study().geography().neighbours().orElseThrow();
  }

  /** The number of district indices, which may include some that the audited plan does not use. */
  public int districts() {
    return unitsIn.length;
  }

  /** Whether a unit that the audited plan places may be in this district. */
  public boolean allows(int unit, int district) {
    if (district == context.assignment().district(unit)) {
      return true;
    }
    return !pinned.get(unit)
        && unitsIn[district] > 0
        && (kind != StudyKind.SCHOOLS || context.reaches(unit, district));
  }

  /** The districts that the unit may be in, its own among them. Shared: do not change it. */
  public int[] choices(int unit) {
    if (!context.assignment().places(unit)) {
      return new int[0];
    }
    if (pinned.get(unit)) {
      return new int[] {context.assignment().district(unit)};
    }
    int[] open = kind == StudyKind.SCHOOLS ? context.reachable(unit) : used;
    return context.study().settings().unusedSitesOpen()
        ? Arrays.stream(open).filter(district -> unitsIn[district] > 0).toArray()
        : open;
  }

  public int unitsBefore(int district) {
    return unitsIn[district];
  }

  public double leastPeople(int district) {
    return leastPeople[district];
  }

  /** Positive infinity when nothing limits the district's size. */
  public double mostPeople(int district) {
    return mostPeople[district];
  }

  public int fewestUnits(int district) {
    return Math.min(settings.minUnits(), unitsIn[district]);
  }

  public int mostUnits(int district) {
    return Math.max(settings.maxUnits().orElse(Integer.MAX_VALUE), unitsIn[district]);
  }

  public double movedShare() {
    return movedShare;
  }

  /** How many people may change district. */
  public double movedPeople() {
    return movedShare * context.tally().totalPeople();
  }

  /** How many units may change district. */
  public int movedUnits() {
    // 0.29 × 100 is a hair under 29 in binary.
    return (int) (movedShare * Arrays.stream(unitsIn).sum() * (1 + 1e-12));
  }

  /** By what factor the cut edges may grow; absent when nothing limits them. */
  public OptionalDouble cutEdgeGrowth() {
    return kind == StudyKind.FUNDING ? OptionalDouble.empty() : OptionalDouble.of(CUT_EDGE_GROWTH);
  }

  /** By what share mean travel may grow; absent when nothing limits it. */
  public OptionalDouble travelGrowth() {
    return context.study().travel().isPresent() ? travelGrowth : OptionalDouble.empty();
  }

  /** Whether the districts must be of nearly equal size. */
  public boolean equalSizes() {
    return kind == StudyKind.ELECTIONS;
  }
}
