package org.plumbline.report.page.opening;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Words the nearest setting under which one of the audited plan's verdicts would differ. */
final class NearestFlip {
  private NearestFlip() {}

  /** Absent for a robust verdict, and for an advisory one, which has nothing to lose. */
  static Optional<String> of(AuditView view, Presenter<?> presenter) {
    FindingAppraisal appraisal = view.audit().appraisals().get(presenter.id());
    Finding finding = view.audited().findings().get(presenter.id());
    if (appraisal == null || finding == null || presenter.advisory().isPresent()) {
      return Optional.empty();
    }
    return appraisal.differingFrom(finding.verdict()).stream()
        .min(
            Comparator.comparing(SensitivityTrial::setting)
                .thenComparingDouble(trial -> distance(view, trial)))
        .map(
            trial ->
                view.say(
                    "opening.flip.to." + trial.verdict().name().toLowerCase(Locale.ROOT),
                    presenter.wording("name"),
                    setting(view.words(), trial)));
  }

  /** Other reaches are tried on both sides of the study's. The rest are tried nearest first. */
  private static double distance(AuditView view, SensitivityTrial trial) {
    return trial.setting() == SensitivityTrial.Setting.REACH
        ? Math.abs(number(trial) - view.audited().measures().reach().orElse(0))
        : 0;
  }

  private static String setting(Words words, SensitivityTrial trial) {
    return switch (trial.setting()) {
      case REACH -> words.say("opening.flip.reach", words.show(NumberStyle.TRAVEL, number(trial)));
      case VALUE_SCALE -> words.say("opening.flip.scale." + trial.value());
      case BETA -> words.say("opening.flip.beta", words.exact(NumberStyle.PERCENT, number(trial)));
      default -> words.say("opening.flip.other", Names.clipped(trial.value().toString()));
    };
  }

  private static double number(SensitivityTrial trial) {
    return ((Number) trial.value()).doubleValue();
  }
}
