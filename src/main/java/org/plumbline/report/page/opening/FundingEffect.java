package org.plumbline.report.page.opening;

import org.plumbline.measures.change.PlanChange;
import org.plumbline.report.page.text.Words;

/** Says how many people a change leaves with less funding each, and how many with more. */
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
}
