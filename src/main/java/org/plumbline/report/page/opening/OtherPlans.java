package org.plumbline.report.page.opening;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Comparison;
import org.plumbline.model.Message;
import org.plumbline.report.page.finding.CardFigures;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Sets one of the audited plan's figures beside the baseline's and the neutral plans'. */
final class OtherPlans {
  private final AuditView view;
  private final Words words;

  OtherPlans(AuditView view) {
    this.view = view;
    words = view.words();
  }

  /**
   * Neutral plans share the audited plan's closures, so only the baseline shows what those cost.
   */
  String sinceBaseline(Indicator figure, double margin, String shown) {
    double now = figure.of(view.audited()).orElseThrow();
    return view.baseline().stream()
        .flatMapToDouble(plan -> figure.of(plan).stream())
        .filter(before -> Math.abs(before - now) > margin)
        .mapToObj(
            before ->
                words.say(
                    "opening.worst.before",
                    shown,
                    words.apart(figure.style(), before, now).first()))
        .findFirst()
        .orElse(shown);
  }

  /** Only a figure that is worse than under every neutral plan is put down to the plan. */
  String againstNeutral(String subject, Indicator figure, double margin) {
    Optional<PlanAudit> closest = CardFigures.closestNeutral(view, figure);
    if (closest.isEmpty()) {
      return words.say("opening.neutral.none");
    }
    double own = figure.of(view.audited()).orElseThrow();
    double other = figure.of(closest.get()).orElseThrow();
    double[] all =
        view.audit().neutralPlans().stream()
            .flatMapToDouble(plan -> figure.of(plan).stream())
            .sorted()
            .toArray();
    Comparison result =
        Comparison.of(own, DoubleStream.of(all), figure.aim() == Indicator.Aim.LOWER, margin)
            .orElseThrow();
    // Where the neutral plans disagree, either side could quote the one that suits it.
    if (result == Comparison.SAME
        && DoubleStream.of(all).anyMatch(each -> Math.abs(own - each) > margin)) {
      Words.Pair range = words.apart(figure.style(), all[0], all[all.length - 1]);
      return words.say("opening.neutral." + subject + ".range", range.first(), range.second());
    }

    return words.say(
        "opening.neutral." + subject + "." + result.name().toLowerCase(Locale.ROOT),
        Message.of(
            "opening.neutral.zones." + closest.get().id(),
            view.audited().change().map(change -> change.closed().size()).orElse(0)),
        words.apart(figure.style(), other, own).first());
  }
}
