package org.plumbline.verify.plans;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.Recount;

/** Seats, and the measures of how votes turn into them. */
final class PartisanChecks {
  private static final double TIE = 1e-12;

  private PartisanChecks() {}

  static void check(PublishedFigures measures, Recount plan) {
    List<String> parties = plan.units.votes().names();
    if (parties.size() < 2) {
      throw new Unreadable("it counts seats, but the study has no two parties");
    }
    IntStream.range(0, parties.size())
        .forEach(
            party ->
                measures
                    .at("seats_won")
                    .expect(
                        parties.get(party),
                        (double)
                            Arrays.stream(plan.votes)
                                .filter(
                                    row -> Recount.sum(row) > 0 && Recount.largest(row) == party)
                                .count()));
    List<double[]> contests = Arrays.stream(plan.votes).filter(row -> row[0] + row[1] > 0).toList();
    double cast = contests.stream().mapToDouble(row -> row[0] + row[1]).sum();
    double overall = contests.stream().mapToDouble(row -> row[0]).sum() / cast;
    double[] shares =
        contests.stream().mapToDouble(row -> row[0] / (row[0] + row[1])).sorted().toArray();
    int count = shares.length;
    measures.expect("vote_share", overall);
    if (Arrays.stream(plan.votes).anyMatch(row -> Recount.largest(row) > 1)) {
      // Two-party figures mean nothing where a third party wins a seat.
      measures.requireNone(
          Stream.of("efficiency_gap", "mean_median", "partisan_bias", "declination")
              .filter(measures::has),
          "should withhold");
      return;
    }
    figure(
        measures,
        count > 1,
        "efficiency_gap",
        contests.stream().mapToDouble(PartisanChecks::wastedMoreBySecond).sum() / cast);
    figure(
        measures,
        count > 2,
        "mean_median",
        (shares[(count - 1) / 2] + shares[count / 2]) / 2 - Recount.sum(shares) / count);
    figure(
        measures,
        count > 1,
        "partisan_bias",
        Arrays.stream(shares)
                .map(
                    share ->
                        Math.abs(share - overall) <= TIE ? 0 : Math.signum(share - overall) / 2)
                .sum()
            / count);
    figure(
        measures,
        count > 1,
        "declination",
        2
            / Math.PI
            * (angle(Arrays.stream(shares).filter(share -> share < 0.5).toArray(), count)
                - angle(Arrays.stream(shares).filter(share -> share >= 0.5).toArray(), count)));
    seatsVotes(measures.at("seats_votes"), shares, overall);
  }

  private static void figure(
      PublishedFigures measures, boolean defined, String name, double value) {
    measures.expect(name, PublishedFigures.finite(defined ? value : Double.NaN));
  }

  private static void seatsVotes(PublishedFigures steps, double[] shares, double overall) {
    List<PublishedFigures> listed = steps.items();
    DoubleStream thresholds =
        Arrays.stream(shares)
            .map(share -> Math.max(0, overall + 0.5 - share))
            .filter(votes -> votes < 1 - TIE);
    steps.requireNone(
        DoubleStream.concat(DoubleStream.of(0), thresholds)
            .filter(
                votes ->
                    listed.stream()
                        .noneMatch(step -> PublishedFigures.same(step.number("votes"), votes)))
            .mapToObj(Double::toString),
        "leaves out the step at");
    for (PublishedFigures step : listed) {
      double at = step.number("votes");
      double[] passed =
          Arrays.stream(shares)
              .map(share -> overall + 0.5 - share)
              .filter(threshold -> threshold <= at + 2 * TIE)
              .toArray();
      step.expect("seats", passed.length);
      step.expect("votes", Math.max(0, Arrays.stream(passed).max().orElse(0)));
    }
  }

  private static double wastedMoreBySecond(double[] votes) {
    double half = (votes[0] + votes[1]) / 2;
    return votes[1] - votes[0] + (votes[0] >= votes[1] ? half : -half);
  }

  private static double angle(double[] shares, int districts) {
    return Math.atan(
        Math.abs(2 * Recount.sum(shares) / shares.length - 1) * districts / shares.length);
  }
}
