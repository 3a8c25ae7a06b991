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

  /** The ids of the few districts that most of the group would leave. */
  public static List<String> districtsLeft(SeatingProblem problem, int group, Seating after) {
    double[] now = problem.seating().held(group);
    double[] then = after.held(group);
    return IntStream.range(0, now.length)
        .filter(site -> now[site] - then[site] > Tolerance.PEOPLE)
        .boxed()
        .sorted(Comparator.comparingDouble(site -> then[site] - now[site]))
        .limit(DISTRICTS_NAMED)
        .map(site -> problem.context().study().sites().get(site).id())
        .toList();
  }
}
