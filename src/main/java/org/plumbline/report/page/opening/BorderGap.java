package org.plumbline.report.page.opening;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.report.page.text.NumberStyle;

/** Two neighbouring districts, by id, with what each has. */
record BorderGap(
    String lower, double lowerAmount, String higher, double higherAmount, NumberStyle style) {

  static List<BorderGap> widestFirst(SpatialFinding finding) {
    Map<String, Double> amounts = new HashMap<>();
    finding.districts().forEach(each -> amounts.put(each.district(), each.amount()));
    NumberStyle style =
        finding.basis() == SpatialFinding.Basis.FUNDING ? NumberStyle.MONEY : NumberStyle.AMOUNT;
    return finding.widestGaps().stream()
        .filter(
            gap ->
                gap.gap() > 0
                    && amounts.containsKey(gap.lower())
                    && amounts.containsKey(gap.higher()))
        .map(
            gap ->
                new BorderGap(
                    gap.lower(),
                    amounts.getOrDefault(gap.lower(), 0.0),
                    gap.higher(),
                    amounts.getOrDefault(gap.higher(), 0.0),
                    style))
        .toList();
  }
}
