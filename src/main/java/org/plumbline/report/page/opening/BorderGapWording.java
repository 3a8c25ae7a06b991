package org.plumbline.report.page.opening;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.finding.BorderGap;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Words who has least and the widest gap across a border, leaving tiny districts aside. */
final class BorderGapWording {
  private BorderGapWording() {}

  /** The widest gap may be between two districts that are both well off, so it comes second. */
  static List<Statement> statements(AuditView view, SpatialFinding finding, BorderGap widest) {
    String gap = widest(view, finding, widest);
    return least(view, finding, widest.style())
        .map(least -> List.of(Statement.essential(least), Statement.supporting(gap)))
        .orElse(List.of(Statement.essential(gap)));
  }

  private static String widest(AuditView view, SpatialFinding finding, BorderGap widest) {
    List<BorderGap> larger = BorderGap.insteadOfOutlier(view, finding);
    if (!larger.isEmpty()) {
      return larger.get(0).say(view, "opening.worst.larger-gap", id -> Names.district(view, id));
    }
    String sentence = widest.say(view, "opening.worst.gap", id -> Names.district(view, id));
    return view.audited().measures().byDistrict().stream()
        .filter(each -> each.id().equals(widest.higher()) && BorderGap.isTiny(each))
        .map(each -> view.say("opening.worst.tiny", view.words().count(each.people())))
        .map(size -> Statement.join(sentence, size))
        .findFirst()
        .orElse(sentence);
  }

  /** Absent where a district's amount is withheld, since that one might have least. */
  private static Optional<String> least(AuditView view, SpatialFinding finding, NumberStyle style) {
    List<DistrictMeasures> districts =
        view.audited().measures().byDistrict().stream().filter(each -> each.people() > 0).toList();
    if (finding.districts().size() < districts.size()) {
      return Optional.empty();
    }
    Set<String> tiny =
        districts.stream()
            .filter(BorderGap::isTiny)
            .map(DistrictMeasures::id)
            .collect(Collectors.toSet());
    List<SpatialFinding.DistrictTerm> leastFirst =
        finding.districts().stream()
            .sorted(Comparator.comparingDouble(SpatialFinding.DistrictTerm::amount))
            .toList();
    return leastFirst.stream()
        .filter(each -> !tiny.contains(each.district()))
        .findFirst()
        .filter(each -> each.amount() < finding.overallAmount())
        .map(
            least -> {
              Words.Pair shown = view.words().apart(style, least.amount(), finding.overallAmount());
              return view.say(
                  style == NumberStyle.MONEY
                      ? "opening.worst.least-funding"
                      : "opening.worst.least-score",
                  Names.district(view, least.district()),
                  shown.first(),
                  shown.second(),
                  leastFirst.indexOf(least));
            });
  }
}
