package org.plumbline.criteria.local.goal;

import java.util.stream.IntStream;

/** The strength of each of one side's threats, kept up to date as units and districts change. */
final class Exposure {
  private final Threats threats;
  private final double[] perPerson;

  /** By district and threat, the strength that the threat gets there if the side loses. */
  private final double[][] stakes;

  /** By district, how much of its stakes count: truly, and as the search is told. */
  private final double[] lost;

  private final double[] seemsLost;
  private final double[] strengths;
  private final double[] seemingStrengths;

  /** Starts with no unit anywhere, and no district lost. */
  Exposure(Threats threats, int districts) {
    this.threats = threats;
    perPerson =
        IntStream.range(0, threats.count()).mapToDouble(threats::strengthPerPerson).toArray();
    stakes = new double[districts][threats.count()];
    lost = new double[districts];
    seemsLost = new double[districts];
    strengths = new double[threats.count()];
    seemingStrengths = new double[threats.count()];
  }

  /** A sign of 1 puts the unit in the district, and -1 takes it out. */
  void count(int unit, int district, int sign) {
    double people = sign * threats.people(unit);
    double[] here = stakes[district];
    for (int threat : threats.including(unit)) {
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
