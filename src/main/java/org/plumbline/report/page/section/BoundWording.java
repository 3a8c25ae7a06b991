package org.plumbline.report.page.section;

import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Puts an adoptable plan's bound in words: the most that redrawing within the limits can gain. */
final class BoundWording {

  private BoundWording() {}

  /** Absent when the plan has no bound that rules anything out. */
  static Optional<String> of(AuditView view, PlanAudit plan, Indicator aim) {
    // Rounded counts are too coarse to say how much of the way a plan gets.
    boolean rounded =
        aim.style() == NumberStyle.COUNT && view.study().settings().withholdsSmallCounts();
    return plan.computed()
        .flatMap(ComputedPlan::bound)
        .flatMap(
            bound ->
                rounded
                    ? limit(view.words(), aim, aim.of(view.audited()).orElseThrow(), bound)
                    : of(
                        view.words(),
                        aim,
                        aim.of(view.audited()).orElseThrow(),
                        aim.of(plan).orElseThrow(),
                        bound));
  }

  /** Every share is rounded down, so that "at least" is true. */
  static Optional<String> of(Words words, Indicator aim, double now, double reached, Bound bound) {
    // A count gets no further places, so it must also read the same as the bound that is printed.
    boolean isReached =
        words.apart(aim.style(), bound.value(), reached).looksEqual()
            && (aim.style() != NumberStyle.COUNT
                || words.count(reached).equals(words.limit(aim.style(), bound)));
    return limit(words, aim, now, bound)
        .map(
            limit ->
                limit
                    + " "
                    + (isReached
                        ? words.say("plan.bound.reached")
                        : words.say(
                            "plan.bound.part",
                            share(words, (reached - now) / (bound.value() - now)))));
  }

  private static Optional<String> limit(Words words, Indicator aim, double now, Bound bound) {
    boolean floor = bound.side() == Bound.Side.LOWER;
    if (floor && bound.value() < aim.style().step(now)) {
      return Optional.empty();
    }
    return Optional.of(
        words.say(
            floor ? "plan.bound.floor" : "plan.bound.ceiling",
            words.inSentence(aim.label()),
            words.limit(aim.style(), bound)));
  }

  private static String share(Words words, double share) {
    return words.atLeast(NumberStyle.forShare(share), share);
  }
}
