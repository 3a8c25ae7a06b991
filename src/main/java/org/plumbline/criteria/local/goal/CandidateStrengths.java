package org.plumbline.criteria.local.goal;

import java.util.stream.IntStream;

/** The strength of each of one side's threats, kept up to date as units and districts change. */
final class CandidateStrengths {
  private final KnownCandidates known;
  private final double[] perPerson;

  /** By district and threat, the strength that the threat gets there if the side loses. */
  private final double[][] stakes;

  /** By district, how much of its stakes count: truly, and as the search is told. */
  private final double[] lost;

  private final double[] seemsLost;
  private final double[] strengths;
  private final double[] seemingStrengths;

  /** Starts with no unit anywhere, and no district lost. */
  CandidateStrengths(KnownCandidates known, int districts) {
    this.known = known;
    perPerson = IntStream.range(0, known.count()).mapToDouble(known::strengthPerPerson).toArray();
    stakes = new double[districts][known.count()];
    lost = new double[districts];
    seemsLost = new double[districts];
    strengths = new double[known.count()];
    seemingStrengths = new double[known.count()];
  }

  /** A sign of 1 puts the unit in the district, and -1 takes it out. */
  void count(int unit, int district, int sign) {
    double people = sign * known.people(unit);
    double[] here = stakes[district];
    for (int threat : known.including(unit)) {
      double stake = people * perPerson[threat];
      here[threat] += stake;
      strengths[threat] += stake * lost[district];
      seemingStrengths[threat] += stake * seemsLost[district];
    }
  }

  void declare(int district, double truly, double seemingly) {
    reweigh(strengths, district, truly - lost[district]);
    reweigh(seemingStrengths, district, seemingly - seemsLost[district]);
    lost[district] = truly;
    seemsLost[district] = seemingly;
  }

  private void reweigh(double[] sums, int district, double change) {
    double[] here = stakes[district];
    for (int threat = 0; change != 0 && threat < sums.length; threat++) {
      sums[threat] += change * here[threat];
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
   * Sums the seeming strengths, each raised by one so that none underflows, and squared so often.
   */
  double powerSum(int squarings) {
    double sum = 0;
    for (double strength : seemingStrengths) {
      double power = strength + 1;
      for (int i = 0; i < squarings; i++) {
        power *= power;
      }
      sum += power;
    }
    return sum;
  }
}
