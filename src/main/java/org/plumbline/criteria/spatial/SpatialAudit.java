package org.plumbline.criteria.spatial;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.spatial.SpatialFinding.Basis;
import org.plumbline.criteria.spatial.SpatialFinding.DistrictTerm;
import org.plumbline.criteria.spatial.SpatialFinding.Gap;
import org.plumbline.criteria.spatial.SpatialFinding.Island;
import org.plumbline.model.Study;

/**
 * Computes the index of the paper's equation 3, and its companions, exactly. Where every amount is
 * zero, so is every index.
 */
final class SpatialAudit {
  private static final int WIDEST_GAPS = 10;

  /** Amounts that differ by less than this share differ only by rounding. */
  private static final double ROUNDING = 1e-12;

  private final Study study;
  private final Landscape landscape;
  private final double totalAmount;

  SpatialAudit(Study study, Landscape landscape) {
    this.study = study;
    this.landscape = landscape;
    totalAmount = sum(landscape::amount);
  }

  SpatialFinding finding() {
    double index = sum(this::term);
    double tolerance = study.settings().spatialInequality().tolerance();
    return new SpatialFinding(
        index > tolerance + ROUNDING ? Verdict.VIOLATED : Verdict.HOLDS,
        index,
        ratio(sum(district -> gapSum(district) / (landscape.degree(district) + 1)), totalAmount),
        ratio(
            sum(district -> landscape.people(district) * meanGap(district)),
            sum(district -> landscape.people(district) * landscape.amount(district))),
        gini(),
        tolerance,
        study.hasFunding() ? Basis.FUNDING : Basis.VALUE,
        landscape.pooledAmount(landscape.districts()),
        terms(),
        widestGaps());
  }

  /** The district's part of the index. */
  double term(int district) {
    return ratio(meanGap(district), totalAmount);
  }

  private double meanGap(int district) {
    return ratio(gapSum(district), landscape.degree(district));
  }

  private double gapSum(int district) {
    return landscape
        .neighbours(district)
        .mapToDouble(other -> Math.abs(lead(district, other)))
        .sum();
  }

  /** How much more per person the first has. */
  private double lead(int district, int other) {
    double lead = landscape.amount(district) - landscape.amount(other);
    return Math.abs(lead) > ROUNDING * Math.abs(landscape.amount(district)) ? lead : 0;
  }

  private double gini() {
    double[] ascending = landscape.districts().mapToDouble(landscape::amount).sorted().toArray();
    int count = ascending.length;
    double differences =
        IntStream.range(1, count)
            .mapToDouble(i -> (ascending[i] - ascending[i - 1]) * i * (count - i))
            .sum();
    return ratio(differences, count * totalAmount);
  }

  private List<DistrictTerm> terms() {
    return landscape
        .districts()
        .mapToObj(
            each -> new DistrictTerm(id(each), landscape.amount(each), term(each), island(each)))
        .sorted(Comparator.comparingDouble(DistrictTerm::term).reversed())
        .toList();
  }

  private Optional<Island> island(int district) {
    if (landscape.degree(district) == 0) {
      return Optional.empty();
    }
    if (landscape.neighbours(district).allMatch(other -> lead(district, other) > 0)) {
      return Optional.of(Island.ABOVE);
    }
    return landscape.neighbours(district).allMatch(other -> lead(district, other) < 0)
        ? Optional.of(Island.BELOW)
        : Optional.empty();
  }

  private List<Gap> widestGaps() {
    return landscape
        .districts()
        .boxed()
        .flatMap(
            higher ->
                landscape
                    .neighbours(higher)
                    .mapToObj(lower -> new Gap(id(higher), id(lower), lead(higher, lower))))
        .filter(gap -> gap.gap() > 0)
        .sorted(Comparator.comparingDouble(Gap::gap).reversed())
        .limit(WIDEST_GAPS)
        .toList();
  }

  private String id(int district) {
    return landscape.site(district).id();
  }

  private double sum(IntToDoubleFunction ofDistrict) {
    return landscape.districts().mapToDouble(ofDistrict).sum();
  }

  private static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
