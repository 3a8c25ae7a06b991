package org.plumbline.criteria.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.model.Message;
import org.plumbline.model.Rounding;
import org.plumbline.model.Tolerance;
import org.plumbline.seating.Seating;
import org.plumbline.seating.SeatingProblem;

/** What the complaints about seats have in common: nouns, rounding and the districts named. */
public final class SeatClaims {
  private static final int DISTRICTS_NAMED = 5;
  private static final int MOST_DECIMALS = 6;

  private SeatClaims() {}

  /**
   * A sentence about a group. The pattern's first arguments are the group, the noun for its people
   * and the noun for their sites; then come {@code others}, and last the scores.
   */
  public static Message about(
      SeatingProblem problem, String key, int group, List<Object> others, double... scores) {
    String kind = problem.context().study().kind().key();
    List<Object> arguments = new ArrayList<>();
    arguments.add(problem.name(group));
    arguments.add(Message.of("seating.people." + kind));
    arguments.add(Message.of("seating.sites." + kind));
    arguments.addAll(others);
    arguments.addAll(roundedApart(scores));
    return new Message(key, List.copyOf(arguments));
  }

  /** Rounds to one decimal, or to as many as it takes for different scores to read differently. */
  private static List<Double> roundedApart(double[] scores) {
    long different = rounded(scores, MOST_DECIMALS).stream().distinct().count();
    int decimals = Arrays.stream(scores).allMatch(score -> score < 10) ? 2 : 1;
    while (rounded(scores, decimals).stream().distinct().count() < different) {
      decimals++;
    }
    return rounded(scores, decimals);
  }

  private static List<Double> rounded(double[] scores, int decimals) {

    return Arrays.stream(scores).mapToObj(score -> Rounding.toPlaces(score, decimals)).toList();
  }

  /** The few districts that most of the group would leave. */
  public static List<Integer> districtsLeft(SeatingProblem problem, int group, Seating after) {
    double[] now = problem.seating().held(group);
    double[] then = after.held(group);
    return largest(
        IntStream.range(0, now.length).mapToDouble(site -> now[site] - then[site]).toArray());
  }

  /** The few districts with the largest positive amounts, the largest first. */
  public static List<Integer> largest(double[] byDistrict) {
    return IntStream.range(0, byDistrict.length)
        .filter(site -> byDistrict[site] > Tolerance.PEOPLE)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> -byDistrict[site]))
        .limit(DISTRICTS_NAMED)
        .toList();
  }

  public static List<String> ids(SeatingProblem problem, List<Integer> districts) {
    return districts.stream()
        .map(site -> problem.context().study().sites().get(site).id())
        .toList();
  }

  /** The difference within which two means are the same: a hundredth of the range of the values. */
  public static double margin(SeatingProblem problem) {
    var values = Arrays.stream(problem.values()).summaryStatistics();
    return (values.getMax() - values.getMin()) / 100;
  }
}
