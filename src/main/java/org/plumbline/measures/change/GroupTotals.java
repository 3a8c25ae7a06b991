package org.plumbline.measures.change;

import java.util.OptionalDouble;
import org.plumbline.model.Tolerance;

/** Sums over one group's members, from which its {@link PlanChange.GroupChange} follows. */
final class GroupTotals {
  private final PairedMean trips = new PairedMean();
  private final PairedMean values = new PairedMean();
  private final PairedMean funding = new PairedMean();
  private double members;
  private double moved;
  private double toLower;
  private double toHigher;

  void addMembers(
      double count,
      double valueBefore,
      double valueAfter,
      double fundingBefore,
      double fundingAfter) {
    members += count;
    values.add(count, valueBefore, valueAfter);
    funding.add(count, fundingBefore, fundingAfter);
  }

  /** For those of the members who move. */
  void addMovers(double count, double valueGain, double tripBefore, double tripAfter) {
    moved += count;
    toLower += valueGain < 0 ? count : 0;
    toHigher += valueGain > 0 ? count : 0;
    trips.add(count, tripBefore, tripAfter);
  }

  double members() {
    return members;
  }

  double moved() {
    return moved;
  }

  /** Takes the totals of the whole that this group is a part of. */
  PlanChange.GroupChange within(double allMembers, double allMoved) {
    double others = allMembers - members;
    double othersMoved =
        others > Tolerance.PEOPLE && allMoved - moved > Tolerance.PEOPLE
            ? Math.min(1, (allMoved - moved) / others)
            : 0;
    boolean hasValues = values.before().isPresent();
    return new PlanChange.GroupChange(
        members,
        moved,
        moved / members,
        when(allMoved > 0, moved / allMoved),
        when(othersMoved > 0, moved / members / othersMoved),
        othersMoved,
        when(hasValues, toLower / members),
        when(hasValues, toHigher / members),
        trips.before(),
        trips.after(),
        values.before(),
        values.after(),
        funding.before(),
        funding.after());
  }

  private static OptionalDouble when(boolean known, double value) {
    return known ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A figure's mean under both plans, over those who have it under both. */
  private static final class PairedMean {
    private double weight;
    private double before;
    private double after;

    void add(double count, double earlier, double later) {
      if (Double.isFinite(earlier) && Double.isFinite(later)) {
        weight += count;
        before += count * earlier;
        after += count * later;
      }
    }

    OptionalDouble before() {
      return when(weight > 0, before / weight);
    }

    OptionalDouble after() {
      return when(weight > 0, after / weight);
    }
  }
}
