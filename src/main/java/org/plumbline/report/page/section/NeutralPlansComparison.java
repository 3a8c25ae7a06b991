package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Comparison;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.change.MoversPrice;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/** Sets the audited plan beside zones that are drawn with no regard to anyone's group. */
final class NeutralPlansComparison {
  /** A figure, with its appraisal if it is a criterion's. */
  private record Row(Indicator figure, Optional<FindingAppraisal> appraisal) {}

  private final AuditView view;
  private final Words words;
  private final List<PlanAudit> neutral;

  NeutralPlansComparison(AuditView view) {
    this.view = view;
    words = view.words();
    neutral = view.audit().neutralPlans();
  }

  void addTo(BlockListBuilder blocks) {
    if (neutral.isEmpty()) {
      return;
    }
    blocks.heading("plan.neutral.heading").text("plan.neutral.intro");
    if (view.audited().change().filter(change -> !change.closed().isEmpty()).isPresent()) {
      blocks.caution("plan.neutral.closures");
    }
    List<Row> rows = rows();
    blocks.beside(neutral.stream().map(this::panel).toList()).add(table(rows));
    if (rows.stream().anyMatch(row -> row.appraisal().isPresent())) {
      blocks.note("plan.neutral.reading");
    }
  }

  /** A criterion's margin, in percentage points where its figure is a share. */
  static String margin(Words words, Indicator figure, FindingAppraisal appraisal) {
    return figure.style() == NumberStyle.FINE_PERCENT || figure.style() == NumberStyle.PERCENT
        ? words.say("plan.neutral.points", words.points(appraisal.margin()))
        : words.show(figure.style(), appraisal.margin());
  }

  private Block panel(PlanAudit plan) {
    return new Block.Panel(
        "plan-" + plan.id(),
        "yardstick",
        words.say("plan.tag.neutral"),
        view.title(plan),
        view.newBlocks()
            .text("plan.about." + plan.id())
            .add(Block.note(MoversPrice.inBrief(view, plan)))
            .addAll(PlanFigures.caveats(view, plan))
            .links(
                view.mapLink(
                    words.say("plan.on-map"),
                    MapView.of(plan.id()).comparedWith(view.audited().id())))
            .blocks());
  }

  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Presenter<?> presenter : Presenters.measured(view)) {
      rows.add(
          new Row(
              presenter.indicator(),
              Optional.ofNullable(view.audit().appraisals().get(presenter.id()))
                  .filter(each -> presenter.advisory().isEmpty())
                  .filter(each -> each.againstNeutral().isPresent())));
    }
    MeasureIndicators measures = new MeasureIndicators(view);
    rows.add(new Row(measures.travel(), Optional.empty()));
    rows.add(new Row(measures.overflow(), Optional.empty()));
    return rows.stream().filter(row -> row.figure().of(view.audited()).isPresent()).toList();
  }

  private Table table(List<Row> rows) {
    Table.Builder<Row> table =
        Table.of(words.say("plan.neutral.table"), rows)
            .text(words.say("plan.figure"), row -> row.figure().label());
    addColumn(table, words.say("report.column.audited"), view.audited());
    neutral.forEach(plan -> addColumn(table, view.title(plan), plan));
    return table
        .add(
            new Table.Column(words.say("plan.neutral.margin"), "", true),
            row -> row.appraisal().map(each -> Cell.of(margin(words, row.figure(), each))))
        .add(
            new Table.Column(words.say("plan.neutral.result"), "", false),
            row -> row.appraisal().flatMap(FindingAppraisal::againstNeutral).map(this::result))
        .build();
  }

  private void addColumn(Table.Builder<Row> table, String label, PlanAudit plan) {
    table.add(new Table.Column(label, "", true), row -> row.figure().cell(words, plan, plan));
  }

  private Cell result(Comparison comparison) {
    return Cell.of(words.say("plan.neutral.is." + comparison.name().toLowerCase(Locale.ROOT)));
  }
}
