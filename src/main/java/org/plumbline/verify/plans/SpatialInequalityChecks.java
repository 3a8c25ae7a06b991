package org.plumbline.verify.plans;

import static org.plumbline.verify.recount.DistrictAmounts.ratio;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Study;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.DistrictAmounts;
import org.plumbline.verify.recount.Recount;

/** Spatial inequality, all of which is arithmetic. */
final class SpatialInequalityChecks implements CriterionChecks {

  private static final int WIDEST_GAPS = 10;

  @Override
  public boolean applies(Recount plan, AuditUnderReview audit) {
    return plan.whole().isPresent()
        && (plan.study.hasFunding() || plan.study.hasValues())
        && plan.study.geography().neighbours().filter(links -> links.pairs() > 0).isPresent();
  }

  @Override
  public boolean couldFail(Recount plan) {
    DistrictAmounts amounts = new DistrictAmounts(plan);
    return amounts
        .districts()
        .anyMatch(district -> !amounts.around(district).isEmpty() && amounts.of(district) != 0);
  }

  @Override
  public List<String> yardsticks() {
    return List.of("greedy-spatial-inequality");
  }

  @Override
  public void finding(PublishedFigures finding, Recount plan) {
    DistrictAmounts amounts = new DistrictAmounts(plan);
    double total = amounts.sum(amounts::of);
    double tolerance = plan.study.settings().spatialInequality().tolerance();
    finding.expect("index", amounts.index());
    finding.expect(
        "index_with_self",
        ratio(
            amounts.sum(district -> amounts.gaps(district) / (amounts.around(district).size() + 1)),
            total));
    double weighted = amounts.sum(district -> plan.people[district] * amounts.of(district));
    finding.expect(
        "index_weighted",
        ratio(
            amounts.sum(district -> plan.people[district] * amounts.meanGap(district)), weighted));
    finding.expect(
        "gini",
        ratio(
            amounts.sum(one -> amounts.sum(other -> Math.abs(amounts.of(one) - amounts.of(other)))),
            2 * amounts.sum(district -> 1) * total));
    finding.expect("overall_amount", ratio(weighted, plan.everyone()));
    finding.expect("tolerance", tolerance);
    finding.expectViolatedAbove(amounts.index(), tolerance);
    finding.expect("basis", plan.study.hasFunding() ? "funding" : "value");
    finding
        .at("districts")
        .expectRows(row -> row.text("district"), amounts.districts().mapToObj(plan::id));
    for (PublishedFigures row : finding.at("districts").items()) {
      int district = plan.indices.site(row.text("district"));
      row.expect("amount", amounts.of(district));
      row.expect("term", ratio(amounts.meanGap(district), total));
      island(row, district, amounts);
    }
    widestGaps(finding.at("widest_gaps"), plan, amounts);
  }

  /** A district within rounding of a neighbour may fall either way. */
  private static void island(PublishedFigures row, int district, DistrictAmounts amounts) {
    double own = amounts.of(district);
    double[] others = amounts.around(district).stream().mapToDouble(amounts::of).toArray();
    if (Arrays.stream(others).noneMatch(other -> PublishedFigures.same(own, other))) {
      List<String> sides =
          Arrays.stream(others)
              .mapToObj(other -> own > other ? "above" : "below")
              .distinct()
              .toList();
      row.expectText("island", sides.stream().findFirst().filter(side -> sides.size() == 1));
    }
  }

  private static void widestGaps(PublishedFigures gaps, Recount plan, DistrictAmounts amounts) {
    List<Double> widest =
        amounts
            .districts()
            .boxed()
            .flatMap(
                higher ->
                    amounts.around(higher).stream()
                        .filter(
                            lower ->
                                PublishedFigures.exceeds(amounts.of(higher), amounts.of(lower)))
                        .map(lower -> amounts.of(higher) - amounts.of(lower)))
            .sorted(Comparator.reverseOrder())
            .limit(WIDEST_GAPS)
            .toList();
    List<PublishedFigures> rows = gaps.items();
    gaps.require(
        gaps.node().isArray()
            && rows.size() >= widest.size()
            && IntStream.range(0, widest.size())
                .allMatch(i -> PublishedFigures.atMost(widest.get(i), rows.get(i).number("gap"))),
        "leaves out one of the widest");
    for (PublishedFigures gap : rows) {
      int higher = plan.indices.site(gap.text("higher"));
      int lower = plan.indices.site(gap.text("lower"));
      gap.expect("gap", amounts.of(higher) - amounts.of(lower));
      gap.require(amounts.around(higher).contains(lower), "the two districts share no border");
    }
  }

  @Override
  public Headline headline(Study study) {
    return new Headline("index", true, 0.01);
  }

  @Override
  public Stream<Trial> trials(Recount audited) {
    return audited.study.hasFunding() ? Stream.empty() : Trial.ofValues(audited);
  }

  @Override
  public void trial(PublishedFigures row, Recount underSetting, PublishedFigures finding) {
    row.expectViolatedAbove(
        new DistrictAmounts(underSetting).index(),
        underSetting.study.settings().spatialInequality().tolerance());
  }

  @Override
  public void yardstick(PublishedFigures published, Recount plan, AuditUnderReview audit) {
    if (published.text("id").equals("greedy-spatial-inequality")) {
      new LimitChecks(published, audit.audited(), plan).piecesAndUnits();
    }
  }
}
