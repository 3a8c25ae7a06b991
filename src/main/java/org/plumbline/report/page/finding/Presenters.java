package org.plumbline.report.page.finding;

import java.util.Comparator;
import java.util.List;
import org.plumbline.report.page.view.AuditView;

/** The presenter of every criterion, in the report's order. */
public final class Presenters {
  private Presenters() {}

  public static List<Presenter<?>> of(AuditView view) {
    return List.of(
        new ParityPresenter(view),
        new ProportionalityPresenter(view),
        new EnvyPresenter(view),
        new SpatialPresenter(view),
        new LocalPresenter(view));
  }

  /**
   * Those that count for or against the plan, then the advisory ones, then those that did not run.
   */
  public static List<Presenter<?>> byWeight(AuditView view) {
    Comparator<Presenter<?>> unmeasuredLast =
        Comparator.comparing(each -> !each.status(view.audited()).isMeasured());
    return of(view).stream()
        .sorted(
            unmeasuredLast.thenComparing(each -> each.status(view.audited()) == Status.ADVISORY))
        .toList();
  }

  /** Those whose criteria ran on the audited plan, in that order. */
  public static List<Presenter<?>> measured(AuditView view) {
    return byWeight(view).stream()
        .filter(each -> each.status(view.audited()).isMeasured())
        .toList();
  }

  public static Presenter<?> named(AuditView view, String criterion) {
    return of(view).stream().filter(each -> each.id().equals(criterion)).findFirst().orElseThrow();
  }
}
