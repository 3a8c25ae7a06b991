package org.plumbline.report.page.opening;

import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/**
 * Words the widest gaps across borders, allowing for districts too small for their amounts to mean
 * much.
 */
final class BorderGapWording {
  /** A district is tiny below this share of the average size. */
  private static final double TINY = 0.1;

  private BorderGapWording() {}

  static String widest(AuditView view, BorderGap gap) {
    String sentence =
        say(
            view,
            gap.style() == NumberStyle.MONEY
                ? "opening.worst.funding-gap"
                : "opening.worst.score-gap",
            gap);
    return tiny(view, gap.higher())
        .map(
            district ->
                Statement.join(
                    sentence,
                    view.say("opening.worst.tiny", view.words().count(district.people()))))
        .orElse(sentence);
  }

  /** The widest gap with no tiny district on either side, unless that is the widest of all. */
  static Optional<String> amongLarger(AuditView view) {
    List<BorderGap> gaps =
        view.audited().finding(SpatialFinding.class).map(BorderGap::widestFirst).orElse(List.of());
    return gaps.stream()
        .filter(gap -> tiny(view, gap.lower()).isEmpty() && tiny(view, gap.higher()).isEmpty())
        .findFirst()
        .filter(gap -> !gap.equals(gaps.get(0)))
        .map(gap -> say(view, "opening.worst.larger-gap", gap));
  }

  private static String say(AuditView view, String key, BorderGap gap) {
    Words.Pair shown = view.words().apart(gap.style(), gap.lowerAmount(), gap.higherAmount());
    return view.say(
        key,
        Names.district(view, gap.lower()),
        shown.first(),
        Names.district(view, gap.higher()),
        shown.second());
  }

  private static Optional<DistrictMeasures> tiny(AuditView view, String id) {
    return view.audited().measures().byDistrict().stream()
        .filter(each -> each.id().equals(id) && each.sizeDeviation() < TINY - 1)
        .findFirst();
  }
}
