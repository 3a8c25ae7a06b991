package org.plumbline.report.page.finding;

import java.util.Comparator;
import java.util.List;
import org.plumbline.audit.Criteria;
import org.plumbline.criteria.Complaint;
import org.plumbline.model.ClassLookup;
import org.plumbline.report.page.view.AuditView;

/** The presenter of every criterion, in the report's order. */
public final class Presenters {
  private Presenters() {}

  public static List<Presenter<?>> of(AuditView view) {
    return Criteria.ids().stream()
        .<Presenter<?>>map(id -> create(Presenter.class, id, view))
        .toList();
  }

  /**
   * Those that count for or against the plan, then the advisory ones, then those that did not run.
   */
  public static List<Presenter<?>> inReportOrder(AuditView view) {
    Comparator<Presenter<?>> unmeasuredLast =
        Comparator.comparing(each -> !each.status(view.audited()).isMeasured());
    return of(view).stream()
        .sorted(
            unmeasuredLast.thenComparing(each -> each.status(view.audited()) == Status.ADVISORY))
        .toList();
  }

  /** Those whose criteria ran on the audited plan, in that order. */
  public static List<Presenter<?>> measured(AuditView view) {
    return inReportOrder(view).stream()
        .filter(each -> each.status(view.audited()).isMeasured())
        .toList();
  }

  public static ComplaintPresenter forComplaint(AuditView view, Complaint complaint) {
    return create(ComplaintPresenter.class, complaint.kind().id(), view);
  }

  private static <P> P create(Class<P> type, String id, AuditView view) {
    return ClassLookup.create(type, id, "Presenter", view)
        .orElseThrow(() -> new IllegalStateException("No presenter is named for " + id));
  }
}
