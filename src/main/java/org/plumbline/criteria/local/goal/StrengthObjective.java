package org.plumbline.criteria.local.goal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.model.Assignment;
import org.plumbline.search.Objective;

/**
 * The strength of the strongest known group. Unknown groups may be stronger, so it is a lower bound
 * on the plan's strength.
 *
 * <p>It falls when a group's people move to a district that their side carries, and falls by a leap
 * when their side takes a district. The guide makes a slope up to that leap, by counting a district
 * that is nearly won as partly won, and it weighs every group that is nearly the strongest.
 */
final class StrengthObjective implements Objective {
  /** The guide is a norm of order 2 to this power, in which groups within about 0.01 all tell. */
  private static final int SQUARINGS = 7;

  /** A district lost by less than this share of its votes counts as partly won. */
  private static final double WITHIN_REACH = 0.3;

  private final Sides sides;
  private final double hope;
  private final CandidateStrengths[] exposures;
  private final double[][] votes;
  private final BitSet changed = new BitSet();

  /** {@code hope} is how much of a district counts as won when it is lost by a single vote. */
  StrengthObjective(Sides sides, Assignment audited, List<KnownCandidates> bySide, double hope) {
    this.sides = sides;
    this.hope = hope;
    int districts = 1 + Arrays.stream(audited.districts()).max().orElse(-1);
    votes = new double[districts][sides.count()];
    exposures =
        bySide.stream()
            .map(known -> new CandidateStrengths(known, districts))
            .toArray(CandidateStrengths[]::new);
    for (int unit = 0; unit < audited.units(); unit++) {
      if (audited.places(unit)) {
        count(unit, audited.district(unit), 1);
      }
    }
  }

  @Override
  public void move(int unit, int from, int to) {
    count(unit, from, -1);
    count(unit, to, 1);
  }

  private void count(int unit, int district, int sign) {
    for (int side = 0; side < exposures.length; side++) {
      votes[district][side] += sign * sides.votes(side, unit);
      exposures[side].count(unit, district, sign);
    }
    changed.set(district);
  }

  @Override
  public double cost() {
    recount();
    double strongest = 0;
    for (CandidateStrengths strengths : exposures) {
      strongest = Math.max(strongest, strengths.strongest());
    }
    return strongest;
  }

  @Override
  public double guide() {
    recount();
    double norm = 0;
    for (CandidateStrengths strengths : exposures) {
      norm += strengths.powerSum(SQUARINGS);
    }
    for (int i = 0; i < SQUARINGS; i++) {
      norm = Math.sqrt(norm);
    }
    return norm;
  }

  private void recount() {
    for (int district = changed.nextSetBit(0);
        district >= 0;
        district = changed.nextSetBit(district + 1)) {
      double[] here = votes[district];
      int winner = Sides.winner(here);
      double all = 0;
      for (double count : here) {
        all += count;
      }
      for (int side = 0; side < here.length; side++) {
        double deficit = all > 0 ? (here[winner] - here[side]) / all : 1;
        double nearness = Math.max(0, 1 - deficit / WITHIN_REACH);
        int lost = side == winner ? 0 : 1;
        exposures[side].declare(district, lost, lost * (1 - hope * nearness * nearness));
      }
    }
    changed.clear();
  }
}
