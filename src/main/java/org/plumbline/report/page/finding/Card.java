package org.plumbline.report.page.finding;

import java.util.List;
import java.util.Optional;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/**
 * One criterion's verdict on the audited plan, at a glance.
 *
 * @param change from the baseline, where there is one and the figure was measured
 */
public record Card(
    String id,
    String name,
    String question,
    Status status,
    String sentence,
    Optional<Indicator.Change> change) {

  public static List<Card> all(AuditView view) {
    return Presenters.of(view).stream().map(presenter -> of(view, presenter)).toList();
  }

  public static Card of(AuditView view, Presenter<?> presenter) {
    return new Card(
        presenter.id(),
        presenter.wording("name"),
        presenter.wording("question"),
        presenter.status(view.audited()),
        presenter.auditedSummary().or(presenter::whyUnmeasured).orElse(""),
        view.baseline()
            .flatMap(first -> presenter.indicator().change(view.words(), first, view.audited())));
  }
}
