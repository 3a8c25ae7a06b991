package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.criteria.Comparison;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.envy.EnvyFinding;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.view.AuditView;

/** What the other side would answer to one criterion's verdict, where the card must say it. */
final class CardCaveats {
  private CardCaveats() {}

  static List<String> of(AuditView view, Presenter<?> presenter) {
    Finding finding = view.audited().findings().get(presenter.id());
    if (finding instanceof SpatialFinding spatial) {
      return ofGaps(view, spatial);
    }
    return finding instanceof LocalFinding && presenter.status(view.audited()) == Status.FAILED
        ? ofClaims(view, presenter)
        : List.of();
  }

  /** Why a pass on envy shows little, where it leaves one group's schools clearly worse. */
  static Optional<String> weakPass(AuditView view, Presenter<?> presenter) {
    FindingAppraisal appraisal = view.audit().appraisals().get(presenter.id());
    if (appraisal == null
        || !(view.audited().findings().get(presenter.id()) instanceof EnvyFinding envy)
        || presenter.status(view.audited()) != Status.MET
        || Collections.max(envy.means().values()) - envy.lowestMean() <= appraisal.margin()) {
      return Optional.empty();
    }
    if (EnvyPresenter.groupsAreApart(view)) {
      return Optional.of(view.say("report.card.weak.apart"));
    }
    boolean neutralPasses =
        view.audit().neutralPlans().stream().anyMatch(plan -> presenter.status(plan) == Status.MET);
    return appraisal
        .againstNeutral()
        .filter(result -> neutralPasses && result != Comparison.BETTER)
        .map(unused -> view.say("report.card.weak.neutral"));
  }

  private static List<String> ofGaps(AuditView view, SpatialFinding finding) {
    List<String> caveats = new ArrayList<>();
    BorderGap.insteadOfOutlier(view, finding).stream()
        .limit(1)
        .map(gap -> gap.say(view, "report.card.larger-gap", view::districtName))
        .forEach(caveats::add);
    if (!caveats.isEmpty()) {
      caveats.add(
          view.say(
              "report.card.weighted",
              view.words().percent(finding.indexWeighted()),
              view.words().show(AmountsChart.style(finding), finding.overallAmount())));
    }
    if (finding.verdict() == Verdict.VIOLATED) {
      PassMark.everyStateFails(view, finding)
          .map(fail -> view.say("report.card.strict", fail))
          .ifPresent(caveats::add);
    }
    return caveats.isEmpty() ? List.of() : List.of(String.join(" ", caveats));
  }

  private static List<String> ofClaims(AuditView view, Presenter<?> presenter) {
    List<PlanAudit> given = view.plans(PlanKind.INPUT);
    boolean allFail = given.stream().allMatch(plan -> presenter.status(plan) == Status.FAILED);
    return view.study().kind() == StudyKind.ELECTIONS
        ? List.of(view.say("report.card.often-failed", allFail ? given.size() : 1))
        : List.of();
  }
}
