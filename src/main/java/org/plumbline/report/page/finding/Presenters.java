package org.plumbline.report.page.finding;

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

  /** Those whose criteria ran on the audited plan. */
  public static List<Presenter<?>> measured(AuditView view) {
    return of(view).stream().filter(each -> each.status(view.audited()).isMeasured()).toList();
  }

  public static Presenter<?> named(AuditView view, String criterion) {
    return of(view).stream().filter(each -> each.id().equals(criterion)).findFirst().orElseThrow();
  }
}
