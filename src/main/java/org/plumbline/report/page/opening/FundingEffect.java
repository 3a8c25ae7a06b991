package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Says whom a change leaves with less funding each, and how many with more. */
final class FundingEffect {
  private FundingEffect() {}

  static String sentence(Words words, PlanChange.FundingChange funding) {
    String gainers = words.count(funding.gainers());
    if (funding.losers() == 0) {
      return words.say(
          funding.gainers() == 0 ? "opening.funding.level" : "opening.funding.gains", gainers);
    }
    return words.say(
        funding.gainers() == 0 ? "opening.funding.losses" : "opening.funding.both",
        gainers,
        words.count(funding.losers()),
        words.share(funding.largestLoss()));
  }

  /** Of the districts that people leave, the one whose funding per person falls by most. */
  static Optional<String> leftBehind(AuditView view, PlanChange change) {
    record Fall(String district, double share) {}
    Map<String, DistrictMeasures> now = new HashMap<>();
    view.audited().measures().byDistrict().forEach(each -> now.put(each.id(), each));
    List<Fall> falls = new ArrayList<>();
    for (PlanChange.Flow flow : change.flows()) {
      DistrictMeasures left = now.get(flow.from());
      double before = flow.fundingBefore().orElse(0);
      if (left != null && before > 0) {
        left.fundingPerPerson()
            .ifPresent(after -> falls.add(new Fall(left.id(), 1 - after / before)));
      }
    }
    return falls.stream()
        .filter(fall -> fall.share() > PlanChange.FundingChange.MARGIN)
        .max(Comparator.comparingDouble(Fall::share))
        .map(
            fall ->
                view.say(
                    "opening.funding.left-behind",
                    Names.district(view, fall.district()),
                    view.words().share(fall.share())));
  }

  /** The group whose average falls by most, movers or not. */
  static Optional<String> groupLoss(Words words, PlanChange change) {
    return change.byGroup().entrySet().stream()
        .filter(
            group ->
                loss(group.getValue())
                    > PlanChange.FundingChange.MARGIN
                        * group.getValue().meanFundingBefore().orElse(0))
        .max(Comparator.comparingDouble(group -> loss(group.getValue())))
        .map(
            group ->
                words.say(
                    "opening.funding.group-loss",
                    Names.clipped(group.getKey()),
                    words.money(loss(group.getValue()))));
  }

  private static double loss(PlanChange.GroupChange group) {
    double before = group.meanFundingBefore().orElse(0);
    return before - group.meanFundingAfter().orElse(before);
  }
}
