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
import org.plumbline.model.Tolerance;

/**
 * Computes the spatial inequality index of Mota and co-authors (equation 3), its variants and the
 * Gini index, exactly. Where every amount is zero, so is every index.
 */
final class SpatialAudit {
  private static final int WIDEST_GAPS = 10;

  private final Study study;
  private final DistrictAmounts districtAmounts;
  private final double totalAmount;

  SpatialAudit(Study study, DistrictAmounts districtAmounts) {
    this.study = study;
    this.districtAmounts = districtAmounts;
    totalAmount = sum(districtAmounts::amount);
  }

  SpatialFinding finding() {
    double index = sum(this::term);
    double tolerance = study.settings().spatialInequality().tolerance();
    return new SpatialFinding(
        index > tolerance + Tolerance.SUM ? Verdict.VIOLATED : Verdict.HOLDS,
        index,
        ratio(
            sum(district -> gapSum(district) / (districtAmounts.degree(district) + 1)),
            totalAmount),
        ratio(
            sum(district -> districtAmounts.people(district) * meanGap(district)),
            sum(district -> districtAmounts.people(district) * districtAmounts.amount(district))),
        gini(),
        tolerance,
        study.hasFunding() ? Basis.FUNDING : Basis.VALUE,
        districtAmounts.pooledAmount(districtAmounts.districts()),
        terms(),
        widestGaps());
  }

  /** The district's part of the index. */
  double term(int district) {
    return ratio(meanGap(district), totalAmount);
  }

  private double meanGap(int district) {
    return ratio(gapSum(district), districtAmounts.degree(district));
  }

  private double gapSum(int district) {
    return districtAmounts
        .neighbours(district)
        .mapToDouble(other -> Math.abs(difference(district, other)))
        .sum();
  }

  /** How much more per person the first has. */
  private double difference(int district, int other) {
    double difference = districtAmounts.amount(district) - districtAmounts.amount(other);
    return Math.abs(difference) > Tolerance.SUM * Math.abs(districtAmounts.amount(district))
        ? difference
        : 0;
  }

  private double gini() {
    double[] ascending =
        districtAmounts.districts().mapToDouble(districtAmounts::amount).sorted().toArray();
    int count = ascending.length;
    double differences =
        IntStream.range(1, count)
            .mapToDouble(i -> (ascending[i] - ascending[i - 1]) * i * (count - i))
            .sum();
    return ratio(differences, count * totalAmount);
  }

  private List<DistrictTerm> terms() {
    return districtAmounts
        .districts()
        .mapToObj(
            each ->
                new DistrictTerm(id(each), districtAmounts.amount(each), term(each), island(each)))
        .sorted(Comparator.comparingDouble(DistrictTerm::term).reversed())
        .toList();
  }

  private Optional<Island> island(int district) {
    if (districtAmounts.degree(district) == 0) {
      return Optional.empty();
    }
    if (districtAmounts.neighbours(district).allMatch(other -> difference(district, other) > 0)) {
      return Optional.of(Island.ABOVE);
    }
    return districtAmounts.neighbours(district).allMatch(other -> difference(district, other) < 0)
        ? Optional.of(Island.BELOW)
        : Optional.empty();
  }

  private List<Gap> widestGaps() {
    return districtAmounts
        .districts()
        .boxed()
        .flatMap(
            higher ->
                districtAmounts
                    .neighbours(higher)
                    .mapToObj(lower -> new Gap(id(higher), id(lower), difference(higher, lower))))
        .filter(gap -> gap.gap() > 0)
        .sorted(Comparator.comparingDouble(Gap::gap).reversed())
        .limit(WIDEST_GAPS)
        .toList();
  }

  private String id(int district) {
    return districtAmounts.site(district).id();
  }

  private double sum(IntToDoubleFunction ofDistrict) {
    return districtAmounts.districts().mapToDouble(ofDistrict).sum();
  }

  private static double ratio(double part, double whole) {
    return whole > 0 ? part / whole : 0;
  }
}
