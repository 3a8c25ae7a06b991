package org.plumbline.report.page.finding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/**
 * One criterion's verdict on the audited plan, at a glance.
 *
 * @param caveats what must be said wherever the verdict is given
 * @param flips the nearby settings under which it would be another
 * @param figures absent when nothing was measured
 */
public record Card(
    String id,
    String name,
    String question,
    Status status,
    String sentence,
    List<String> caveats,
    Optional<String> flips,
    Optional<CardFigures> figures) {

  public List<String> caveatsAndFlips() {
    return Stream.concat(caveats.stream(), flips.stream()).toList();
  }

  /** In the criteria's fixed order. */
  public static List<Card> all(AuditView view) {
    return Presenters.of(view).stream().map(presenter -> of(view, presenter)).toList();
  }

  /** Those whose criteria ran, failures first. */
  public static List<Card> measured(AuditView view) {
    return all(view).stream()
        .filter(card -> card.status.isMeasured())
        .sorted(Comparator.comparing(Card::status))
        .toList();
  }

  public static Card of(AuditView view, Presenter<?> presenter) {
    Status status = presenter.status(view.audited());
    List<String> caveats = new ArrayList<>();
    Coverage coverage = Coverage.ofAudited(view.study());
    if (status.isMeasured() && coverage.isIncomplete()) {
      caveats.add(coverage.sentence(view));
      status = status == Status.MET ? Status.INCOMPLETE : status;
    }
    Optional<String> loss =
        coverage.leavesManyOut() ? Optional.empty() : levelledDown(view, presenter);
    loss.ifPresent(caveats::add);
    if (loss.isPresent()
        && status == Status.MET
        && presenter.status(view.audit().baseline()) == Status.FAILED) {
      status = Status.LEVELLED;
    }
    Optional<String> weak = CardCaveats.weakPass(view, presenter);
    weak.ifPresent(caveats::add);
    if (weak.isPresent() && status == Status.MET) {
      status = Status.VACUOUS;
    }
    caveats.addAll(CardCaveats.of(view, presenter));
    return new Card(
        presenter.id(),
        presenter.wording("name"),
        presenter.wording("question"),
        status,
        presenter.auditedSummary().or(presenter::whyUnmeasured).orElse(""),
        List.copyOf(caveats),
        presenter.appraisal().flips(),
        CardFigures.of(view, presenter));
  }

  /** What was lost, where the figure or the verdict is better than the baseline's. */
  private static Optional<String> levelledDown(AuditView view, Presenter<?> presenter) {
    PlanAudit baseline = view.audit().baseline();
    boolean improves =
        (presenter.status(baseline) == Status.FAILED
                && presenter.status(view.audited()) == Status.MET)
            || presenter
                .indicator()
                .change(view.words(), baseline, view.audited())
                .filter(change -> change.trend() == Indicator.Trend.BETTER)
                .isPresent();
    return Optional.ofNullable(view.audited().findings().get(presenter.id()))
        .filter(finding -> improves)
        .flatMap(finding -> LevellingDown.loss(view, finding));
  }
}
