package org.plumbline.verify;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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
    measures.expectIfGiven(
        "efficiency_gap",
        contests.stream().mapToDouble(PartisanChecks::wastedMoreBySecond).sum() / cast);
    measures.expectIfGiven(
        "mean_median",
        (shares[(count - 1) / 2] + shares[count / 2]) / 2 - Recount.sum(shares) / count);
    measures.expectIfGiven(
        "partisan_bias",
        Arrays.stream(shares)
                .map(
                    share ->
                        Math.abs(share - overall) <= TIE ? 0 : Math.signum(share - overall) / 2)
                .sum()
            / count);
    measures.expectIfGiven(
        "declination",
        2
            / Math.PI
            * (angle(Arrays.stream(shares).filter(share -> share < 0.5).toArray(), count)
                - angle(Arrays.stream(shares).filter(share -> share >= 0.5).toArray(), count)));
    for (PublishedFigures step : measures.at("seats_votes").items()) {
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
