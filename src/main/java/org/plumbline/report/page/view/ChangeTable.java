package org.plumbline.report.page.view;

import java.util.List;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;

/** Tabulates how another plan would change the audited plan's figures. */
public final class ChangeTable {
  private ChangeTable() {}

  /** Empty when no indicator applies to both plans. */
  public static List<Block> table(
      AuditView view, String caption, String heading, List<Indicator> indicators, PlanAudit plan) {
    List<Indicator.Change> changes =
        indicators.stream()
            .flatMap(each -> each.change(view.words(), view.audited(), plan).stream())
            .toList();
    if (changes.isEmpty()) {
      return List.of();
    }
    return List.of(
        Table.of(caption, changes)
            .text(heading, Indicator.Change::label)
            .add(column(view, "report.column.audited"), c -> Optional.of(Cell.of(c.before())))
            .add(column(view, "report.column.this-plan"), c -> Optional.of(after(view, c)))
            .build());
  }

  private static Table.Column column(AuditView view, String key) {
    return new Table.Column(view.say(key), "", true);
  }

  private static Cell after(AuditView view, Indicator.Change change) {
    String trend = change.trend().key();
    return switch (change.trend()) {
      case BETTER, WORSE -> Cell.of(change.after()).toned(trend, view.say("report.trend." + trend));
      case CHANGED, SAME -> Cell.of(change.after());
    };
  }
}
