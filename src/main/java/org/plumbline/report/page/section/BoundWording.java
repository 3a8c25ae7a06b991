package org.plumbline.report.page.section;

import java.util.List;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Puts an adoptable plan's bound in words: what the lines can change, and what they cannot. */
final class BoundWording {

  private BoundWording() {}

  /** Paragraphs; none when the plan has no bound. */
  static List<String> of(AuditView view, PlanAudit plan, Indicator aim) {
    return plan.computed()
        .flatMap(ComputedPlan::bound)
        .map(
            bound ->
                of(
                    view.words(),
                    aim,
                    aim.of(view.audited()).orElseThrow(),
                    aim.of(plan).orElseThrow(),
                    bound))
        .orElse(List.of());
  }

  /** Every share is rounded down, so that "at least" is true. */
  static List<String> of(Words words, Indicator aim, double now, double reached, Bound bound) {
    boolean floor = bound.side() == Bound.Side.LOWER;
    String label = words.inSentence(aim.label());
    String limit =
        words.say(
                floor ? "plan.bound.floor" : "plan.bound.ceiling",
                label,
                words.limit(aim.style(), bound))
            + " "
            + (words.apart(aim.style(), bound.value(), reached).looksEqual()
                ? words.say("plan.bound.reached")
                : words.say(
                    "plan.bound.part", share(words, (reached - now) / (bound.value() - now))));
    if (!floor) {
      return List.of(limit + " " + words.say("plan.bound.beyond"));
    }
    String lines = words.say("plan.bound.lines", share(words, 1 - reached / now), label);
    // A floor of zero rules nothing out.
    return bound.value() < aim.style().step(now)
        ? List.of(lines)
        : List.of(
            limit, lines + " " + words.say("plan.bound.rest", share(words, bound.value() / now)));
  }

  private static String share(Words words, double share) {
    return words.atLeast(NumberStyle.forShare(share), share);
  }
}
