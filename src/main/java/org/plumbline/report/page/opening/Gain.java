package org.plumbline.report.page.opening;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.audit.board.PairingPlan;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.report.page.finding.BorderGap;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.finding.Status;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/**
 * An adoptable plan, and a figure of one criterion that it visibly improves.
 *
 * @param margin the difference within which the audit counts that figure as unchanged
 */
record Gain(
    AuditView view, PlanAudit plan, Presenter<?> presenter, Indicator figure, double margin) {
  private static final List<String> OF_SCORES = List.of("envy", "proportionality");

  /** Prefers a gain on {@code criterion}, so that problem and remedy are told in one measure. */
  static Optional<Gain> best(AuditView view, String criterion) {
    return view.plans(PlanKind.ADOPTABLE).stream()
        // These two break the usual limits, which a sentence about one figure would not disclose.
        .filter(plan -> !List.of(BurdenPlan.ID, PairingPlan.ID).contains(plan.id()))
        .flatMap(plan -> Presenters.measured(view).stream().map(each -> of(view, plan, each)))
        .filter(
            gain ->
                gain.change().filter(each -> each.trend() == Indicator.Trend.BETTER).isPresent())
        // The overall plan worsens no criterion's figure, so it comes first where its gain is real.
        .min(
            Comparator.comparing((Gain gain) -> !gain.answers(criterion))
                .thenComparing(gain -> !gain.exceedsMargin())
                .thenComparing(gain -> gain.presenter.status(view.audited()) != Status.FAILED)
                .thenComparing(gain -> !gain.plan.id().equals(PlanAttempt.OVERALL))
                .thenComparing(
                    gain -> !gain.plan.id().equals(PlanAttempt.adoptableId(gain.presenter.id()))));
  }

  private static Gain of(AuditView view, PlanAudit plan, Presenter<?> presenter) {
    if (OF_SCORES.contains(presenter.id()) && presenter.advisory().isEmpty()) {
      return new Gain(
          view,
          plan,
          presenter,
          GroupScore.ofLowest(view.audited()),
          GroupScore.margin(view.study()));
    }
    FindingAppraisal appraisal = view.audit().appraisals().get(presenter.id());
    return new Gain(
        view, plan, presenter, presenter.indicator(), appraisal == null ? 0 : appraisal.margin());
  }

  /** What the plan achieves, as a sentence about {@code subject}. */
  String sentence(String subject) {
    Words words = view.words();
    String achieves =
        switch (presenter.id()) {
          case "envy", "proportionality" -> say("opening.gain.score", subject, figure);
          case "parity" -> say("opening.gain.mix", subject, figure);
          case "local-fairness" -> say("opening.gain.claim", subject, figure);
          case "spatial-inequality" -> gaps(subject);
          default ->
              say("opening.gain.other", subject, figure.named(words.inSentence(figure.label())));
        };
    return words.say(exceedsMargin() ? "opening.remedy.shared" : "opening.gain.slight", achieves);
  }

  /** The index as the percentage that it is, and weighted too where tiny districts swell it. */
  private String gaps(String subject) {
    String plain = say("opening.gain.gaps", subject, spatial(SpatialFinding::index));
    SpatialFinding audited = view.audited().finding(SpatialFinding.class).orElseThrow();
    return BorderGap.insteadOfOutlier(view, audited).isEmpty()
        ? plain
        : say("opening.gain.weighted", plain, spatial(SpatialFinding::indexWeighted));
  }

  private static Indicator spatial(ToDoubleFunction<SpatialFinding> index) {
    return new Indicator(
        "",
        NumberStyle.PERCENT,
        Indicator.Aim.LOWER,
        plan -> plan.finding(SpatialFinding.class).stream().mapToDouble(index).findFirst());
  }

  private String say(String key, String subject, Indicator shown) {
    Words.Pair values =
        view.words()
            .apart(
                shown.style(),
                shown.of(view.audited()).orElseThrow(),
                shown.of(plan).orElseThrow());
    return view.say(key, subject, shown.label(), values.first(), values.second());
  }

  private Optional<Indicator.Change> change() {
    return figure.change(view.words(), view.audited(), plan);
  }

  private boolean answers(String criterion) {
    return presenter.id().equals(criterion)
        || OF_SCORES.containsAll(List.of(criterion, presenter.id()));
  }

  private boolean exceedsMargin() {
    return Math.abs(figure.of(plan).orElseThrow() - figure.of(view.audited()).orElseThrow())
        > margin;
  }
}
