package org.plumbline.criteria.local.goal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.model.Assignment;
import org.plumbline.search.Objective;

/**
 * The strength of the strongest known candidate district. Unknown ones may be stronger, so it is a
 * lower bound on the plan's strength.
 *
 * <p>It falls when a candidate's people move to a district that their side wins, and drops sharply
 * when their side takes a district. The surrogate smooths that drop, by counting a district that is
 * nearly won as partly won, and takes a p-norm in place of the maximum.
 */
final class StrengthObjective implements Objective {
  /**
   * The surrogate is a norm of order 2 to this power, so every candidate within about 0.01 of the
   * strongest counts.
   */
  private static final int SQUARINGS = 7;

  /** A district lost by less than this share of its votes counts as partly won. */
  private static final double NEAR_WIN_MARGIN = 0.3;

  private final Sides sides;
  private final double nearWinCredit;
  private final CandidateStrengths[] bySideStrengths;
  private final double[][] votes;
  private final BitSet changed = new BitSet();

  /**
   * {@code nearWinCredit} is how much of a district counts as won when it is lost by a single vote.
   */
  StrengthObjective(
      Sides sides, Assignment audited, List<KnownCandidates> bySide, double nearWinCredit) {
    this.sides = sides;
    this.nearWinCredit = nearWinCredit;
    int districts = 1 + Arrays.stream(audited.districts()).max().orElse(-1);
    votes = new double[districts][sides.count()];
    bySideStrengths =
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
    for (int side = 0; side < bySideStrengths.length; side++) {
      votes[district][side] += sign * sides.votes(side, unit);
      bySideStrengths[side].count(unit, district, sign);
    }
    changed.set(district);
  }

  @Override
  public double cost() {
    recount();
    double strongest = 0;
    for (CandidateStrengths strengths : bySideStrengths) {
      strongest = Math.max(strongest, strengths.strongest());
    }
    return strongest;
  }

  @Override
  public double surrogate() {
    recount();
    double norm = 0;
    for (CandidateStrengths strengths : bySideStrengths) {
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
        double nearness = Math.max(0, 1 - deficit / NEAR_WIN_MARGIN);
        int lost = side == winner ? 0 : 1;
        bySideStrengths[side].setLost(
            district, lost, lost * (1 - nearWinCredit * nearness * nearness));
      }
    }
    changed.clear();
  }
}
