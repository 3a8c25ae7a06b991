package org.plumbline.report.page.finding;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Two neighbouring districts, by id, with what each has. */
public record BorderGap(
    String lower, double lowerAmount, String higher, double higherAmount, NumberStyle style) {
  /** A district is tiny below this share of the average size. */
  private static final double TINY = 0.1;

  /** A handful of people can have an outsize amount each. */
  public static boolean isTiny(DistrictMeasures district) {
    return district.sizeDeviation() < TINY - 1;
  }

  public static List<BorderGap> widestFirst(SpatialFinding finding) {
    Map<String, Double> amounts = AmountsChart.amounts(finding);
    return finding.widestGaps().stream()
        .flatMap(gap -> of(finding, amounts, gap.lower(), gap.higher()).stream())
        .toList();
  }

  /** The finding's own list is short, and tiny districts can fill it, so these are found afresh. */
  private static List<BorderGap> amongLarger(AuditView view, SpatialFinding finding) {
    Map<String, Double> amounts = new HashMap<>(AmountsChart.amounts(finding));
    view.audited().measures().byDistrict().stream()
        .filter(BorderGap::isTiny)
        .forEach(district -> amounts.remove(district.id()));
    Study study = view.study();
    Assignment plan = study.audited().assignment();
    Neighbours links = study.geography().neighbours().orElseThrow();
    Set<BorderGap> gaps = new LinkedHashSet<>();
    plan.forEachPeople(
        study.units(),
        (unit, district, people) -> {
          for (int i = 0; i < links.degree(unit); i++) {
            int other = plan.district(links.neighbour(unit, i));
            if (other != Assignment.UNASSIGNED) {
              of(finding, amounts, study.sites().get(other).id(), study.sites().get(district).id())
                  .ifPresent(gaps::add);
            }
          }
        });
    return gaps.stream().sorted(Comparator.comparingDouble(BorderGap::width).reversed()).toList();
  }

  /** Those among larger districts where the widest of all is a tiny district's; otherwise none. */
  public static List<BorderGap> insteadOfOutlier(AuditView view, SpatialFinding finding) {
    boolean outlier =
        widestFirst(finding).stream()
            .limit(1)
            .anyMatch(
                gap ->
                    view.audited().measures().byDistrict().stream()
                        .filter(BorderGap::isTiny)
                        .anyMatch(each -> List.of(gap.lower, gap.higher).contains(each.id())));
    return outlier ? amongLarger(view, finding) : List.of();
  }

  public double width() {
    return higherAmount - lowerAmount;
  }

  /** The pattern takes the lower district and its amount, and then the higher and its amount. */
  public String say(AuditView view, String key, UnaryOperator<String> name) {
    Words.Pair shown = view.words().apart(style, lowerAmount, higherAmount);
    return view.say(key, name.apply(lower), shown.first(), name.apply(higher), shown.second());
  }

  private static Optional<BorderGap> of(
      SpatialFinding finding, Map<String, Double> amounts, String lower, String higher) {
    Double low = amounts.get(lower);
    Double high = amounts.get(higher);
    return low == null || high == null || low >= high
        ? Optional.empty()
        : Optional.of(new BorderGap(lower, low, higher, high, AmountsChart.style(finding)));
  }
}
