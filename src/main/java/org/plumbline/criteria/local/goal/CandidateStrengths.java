package org.plumbline.criteria.local.goal;

import java.util.stream.IntStream;

/**
 * The strength of each of one side's known candidates, kept up to date as units and districts
 * change.
 */
final class CandidateStrengths {
  private final KnownCandidates known;
  private final double[] perPerson;

  /** By district and candidate, the strength that the candidate gets there if the side loses. */
  private final double[][] contributions;

  /** By district, how much of its contributions count: exactly, and in the surrogate. */
  private final double[] lost;

  private final double[] smoothedLost;
  private final double[] strengths;
  private final double[] smoothedStrengths;

  /** Starts with no unit anywhere, and no district lost. */
  CandidateStrengths(KnownCandidates known, int districts) {
    this.known = known;
    perPerson = IntStream.range(0, known.count()).mapToDouble(known::strengthPerPerson).toArray();
    contributions = new double[districts][known.count()];
    lost = new double[districts];
    smoothedLost = new double[districts];
    strengths = new double[known.count()];
    smoothedStrengths = new double[known.count()];
  }

  /** A sign of 1 puts the unit in the district, and -1 takes it out. */
  void count(int unit, int district, int sign) {
    double people = sign * known.people(unit);
    double[] here = contributions[district];
    for (int candidate : known.including(unit)) {
      double contribution = people * perPerson[candidate];
      here[candidate] += contribution;
      strengths[candidate] += contribution * lost[district];
      smoothedStrengths[candidate] += contribution * smoothedLost[district];
    }
  }

  void setLost(int district, double exactly, double smoothed) {
    reweigh(strengths, district, exactly - lost[district]);
    reweigh(smoothedStrengths, district, smoothed - smoothedLost[district]);
    lost[district] = exactly;
    smoothedLost[district] = smoothed;
  }

  private void reweigh(double[] sums, int district, double change) {
    double[] here = contributions[district];
    for (int candidate = 0; change != 0 && candidate < sums.length; candidate++) {
      sums[candidate] += change * here[candidate];
    }
  }

  double strongest() {
    double strongest = 0;
    for (double strength : strengths) {
      strongest = strength > strongest ? strength : strongest;
    }
    return strongest;
  }

  /**
   * Sums the smoothed strengths, each raised by one so that none underflows, and squared so often.
   */
  double powerSum(int squarings) {
    double sum = 0;
    for (double strength : smoothedStrengths) {
      double power = strength + 1;
      for (int i = 0; i < squarings; i++) {
        power *= power;
      }
      sum += power;
    }
    return sum;
  }
}
