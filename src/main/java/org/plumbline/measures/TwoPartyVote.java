package org.plumbline.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.plumbline.model.Tolerance;

/**
 * The efficiency gap, mean-median difference, partisan bias and declination of two parties. A
 * positive figure favours the first, and a tie goes to it. There must be a district, and each must
 * have a vote for one of the two.
 */
public final class TwoPartyVote {

  private final double[] first;
  private final double[] second;
  private final double[] ascending;

  /** Takes each party's votes, by district. */
  public TwoPartyVote(double[] first, double[] second) {
    this.first = first;
    this.second = second;
    ascending = new double[first.length];
    Arrays.setAll(ascending, district -> first[district] / (first[district] + second[district]));
    Arrays.sort(ascending);
  }

  public int districts() {
    return ascending.length;
  }

  /** The first party's share in each district, lowest first. */
  public double[] sortedShares() {
    return ascending.clone();
  }

  /** The first party's share of all the votes. */
  public double voteShare() {
    double own = Arrays.stream(first).sum();
    return own / (own + Arrays.stream(second).sum());
  }

  /** The second party's wasted votes less the first's, as a share of all. */
  public double efficiencyGap() {
    double advantage = 0;
    double total = 0;
    for (int district = 0; district < first.length; district++) {
      double half = (first[district] + second[district]) / 2;
      boolean won = first[district] >= second[district];
      advantage += second[district] - first[district] + (won ? half : -half);
      total += 2 * half;
    }
    return advantage / total;
  }

  /** The first party's median share less its mean share. */
  public double meanMedian() {
    double median = (ascending[(districts() - 1) / 2] + ascending[districts() / 2]) / 2;
    return median - mean(0, districts());
  }

  /** The first party's seat share less a half, after a uniform swing to an overall tie. */
  public double partisanBias() {
    double overall = voteShare();
    double seats = 0;
    for (double share : ascending) {
      if (Math.abs(share - overall) <= Tolerance.SUM) {
        seats += 0.5;
      } else if (share > overall) {
        seats++;
      }
    }
    return seats / districts() - 0.5;
  }

  /** Warrington's declination, from −1 to 1. Absent when one party wins every district. */
  public OptionalDouble declination() {
    int lost = (int) Arrays.stream(ascending).filter(share -> share < 0.5).count();
    int won = districts() - lost;
    if (lost == 0 || won == 0) {
      return OptionalDouble.empty();
    }
    double losing = StrictMath.atan((1 - 2 * mean(0, lost)) * districts() / lost);
    double winning = StrictMath.atan((2 * mean(lost, districts()) - 1) * districts() / won);
    return OptionalDouble.of(2 * (losing - winning) / Math.PI);
  }

  /** The steps of the seats–votes curve under uniform swing, starting from no votes. */
  public List<Partisan.SeatsAtVotes> seatsVotes() {
    double overall = voteShare();
    List<Partisan.SeatsAtVotes> steps = new ArrayList<>(List.of(new Partisan.SeatsAtVotes(0, 0)));
    for (int seats = 1; seats <= districts(); seats++) {
      double votes = Math.max(0, overall + 0.5 - ascending[districts() - seats]);
      if (votes > 1) {
        break;
      }
      if (votes - steps.get(steps.size() - 1).votes() <= Tolerance.SUM) {
        votes = steps.remove(steps.size() - 1).votes();
      }
      steps.add(new Partisan.SeatsAtVotes(votes, seats));
    }
    return steps;
  }

  private double mean(int from, int to) {
    return Arrays.stream(ascending, from, to).sum() / (to - from);
  }
}
