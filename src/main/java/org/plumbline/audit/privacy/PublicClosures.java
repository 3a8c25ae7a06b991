package org.plumbline.audit.privacy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.audit.board.Closures;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;

/**
 * The public form of the comparison of closures. A percentile is one list's share, and the list may
 * be one school, so it is rounded as a share of the smallest list would be.
 */
final class PublicClosures {
  private final Study study;
  private final Precision precision;
  private final Tally baseline;

  PublicClosures(Study study, Precision precision) {
    this.study = study;
    this.precision = precision;
    baseline = new Tally(study, study.baseline().assignment());
  }

  /** Absent if every group is withheld. */
  Optional<Closures> of(Closures exact) {
    Map<String, Closures.Standing> groups = new LinkedHashMap<>();
    exact
        .byGroup()
        .forEach(
            (name, standing) ->
                standing(name, standing, exact.closed())
                    .ifPresent(shown -> groups.put(name, shown)));
    return groups.isEmpty()
        ? Optional.empty()
        : Optional.of(new RoundedCopy<>(precision, exact).with("byGroup", groups).build());
  }

  private Optional<Closures.Standing> standing(String group, Closures.Standing exact, int closed) {
    IntToDoubleFunction whole =
        study.units().groups().names().contains(group) ? baseline::members : baseline::people;
    double displaced = closedSites().mapToDouble(whole).sum();
    double smallest = pool().mapToDouble(whole).sorted().limit(closed).sum();
    Closures.Spread spread = exact.spread();
    double[] percentiles = {spread.p5(), spread.p25(), spread.median(), spread.p75(), spread.p95()};
    if (!precision.allowsPercentiles(Math.min(displaced, smallest))
        || precision.isFew(exact.shareOfDisplaced() * displaced)
        || Arrays.stream(percentiles).anyMatch(share -> precision.isFew(share * smallest))) {
      return Optional.empty();
    }
    double[] shown =
        Arrays.stream(percentiles).map(share -> precision.share(share, smallest)).toArray();
    return Optional.of(
        new Closures.Standing(
            precision.share(exact.shareOfDisplaced(), displaced),
            new Closures.Spread(shown[0], shown[1], shown[2], shown[3], shown[4]),
            exact.shareAbove()));
  }

  private IntStream closedSites() {
    int[] open = study.audited().assignment().districts();
    return usedSites().filter(site -> Arrays.stream(open).noneMatch(other -> other == site));
  }

  private IntStream pool() {
    return usedSites().filter(study.settings().alternatives().closable()::contains);
  }

  private IntStream usedSites() {
    return Arrays.stream(study.baseline().assignment().districts());
  }
}
