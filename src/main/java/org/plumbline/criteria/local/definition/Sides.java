package org.plumbline.criteria.local.definition;

import org.plumbline.model.Counts;
import org.plumbline.model.Units;

/** The parties, or else the groups, and how each unit's people divide among them. */
public final class Sides {
  private final Units units;
  private final Counts counts;
  private final double[][] people;

  public Sides(Units units) {
    this.units = units;
    counts = units.sides();
    people = new double[counts.size()][units.count()];
    for (int unit = 0; unit < units.count(); unit++) {
      double total = counts.sum(unit);
      for (int side = 0; side < counts.size() && total > 0; side++) {
        people[side][unit] = units.people(unit) * counts.at(unit, side) / total;
      }
    }
  }

  public int count() {
    return counts.size();
  }

  public int units() {
    return units.count();
  }

  public String name(int side) {
    return counts.names().get(side);
  }

  /** The side's votes in the unit, or its members where the study has no votes. */
  public double votes(int side, int unit) {
    return counts.at(unit, side);
  }

  /** The side's share of the unit's people. In a unit without votes, nobody is on any side. */
  public double people(int side, int unit) {
    return people[side][unit];
  }

  /** The side with most votes. A tie goes to the first listed, however the sums were rounded. */
  public static int winner(double[] votesBySide) {
    double most = 0;
    for (double votes : votesBySide) {
      most = Math.max(most, votes);
    }
    int side = 0;
    while (side < votesBySide.length - 1 && DeviationRules.exceeds(most, votesBySide[side])) {
      side++;
    }
    return side;
  }
}
