package org.plumbline.seating;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How many people of each cohort take each option. It is an allocation aggregated by reach class.
 */
public final class Seating {
  private final ReachClasses classes;
  private final double[][] byOption;
  private final double[][] bySite;

  /** Takes over {@code byOption[cohort][option]}. */
  Seating(ReachClasses classes, int sites, double[][] byOption) {
    this.classes = classes;
    this.byOption = byOption;
    bySite = new double[byOption.length][sites];
    for (int cohort = 0; cohort < byOption.length; cohort++) {
      for (int option = 0; option < classes.options(); option++) {
        bySite[cohort][classes.site(option)] += byOption[cohort][option];
      }
    }
  }

  public ReachClasses classes() {
    return classes;
  }

  public int sites() {
    return bySite[0].length;
  }

  /** Every cohort but these. */
  public int[] cohortsExcept(int... excluded) {
    return IntStream.range(0, byOption.length)
        .filter(cohort -> Arrays.stream(excluded).noneMatch(other -> other == cohort))
        .toArray();
  }

  public double peopleTaking(int cohort, int option) {
    return byOption[cohort][option];
  }

  /** The people of these cohorts who live in this reach class. */
  public double peopleIn(int reachClass, int... cohorts) {
    double people = 0;
    for (int cohort : cohorts) {
      for (int option = classes.firstOption(reachClass);
          option < classes.endOption(reachClass);
          option++) {
        people += byOption[cohort][option];
      }
    }
    return people;
  }

  /** The seats that these cohorts hold at each site. */
  public double[] held(int... cohorts) {
    double[] held = new double[sites()];
    for (int cohort : cohorts) {
      Arrays.setAll(held, site -> held[site] + bySite[cohort][site]);
    }
    return held;
  }

  public double[] loads() {
    return held(cohortsExcept());
  }

  public double people(int... cohorts) {
    return Arrays.stream(held(cohorts)).sum();
  }

  /** Whether these cohorts are made of whole persons. */
  public boolean isWhole(int... cohorts) {
    return Arrays.stream(cohorts)
        .allMatch(cohort -> Arrays.stream(byOption[cohort]).allMatch(people -> people % 1 == 0));
  }

  /** The fewest people who must move to get here from another seating of the same classes. */
  public double movedFrom(Seating other) {
    double moved = 0;
    for (int cohort = 0; cohort < byOption.length; cohort++) {
      for (int option = 0; option < classes.options(); option++) {
        moved += Math.max(0, byOption[cohort][option] - other.peopleTaking(cohort, option));
      }
    }
    return moved;
  }

  /** This seating once these chains of moves are made. */
  public Seating after(List<MoveChain> chains) {
    double[][] table = toTable();
    for (MoveChain chain : chains) {
      for (MoveChain.Step step : chain.steps()) {
        table[step.cohort()][step.from()] -= chain.people();
        table[step.cohort()][step.to()] += chain.people();
      }
    }
    return with(table);
  }

  /** A copy of the table, to change and pass to {@link #with}. */
  double[][] toTable() {
    return Arrays.stream(byOption).map(double[]::clone).toArray(double[][]::new);
  }

  Seating with(double[][] table) {
    return new Seating(classes, sites(), table);
  }
}
