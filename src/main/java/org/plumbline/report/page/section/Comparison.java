package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Passage;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.text.Style;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Companions;
import org.plumbline.report.page.view.Indicator;

/** Sets the plans side by side. */
public final class Comparison {
  static final String OVERALL = "better-overall";

  /** With this many given plans, the eye can no longer find the best of a column. */
  private static final int MANY_PLANS = 5;

  private static final int MOST_NAMES = 3;

  private final AuditView view;
  private final Words words;
  private final List<Indicator> columns;

  private Comparison(AuditView view) {
    this.view = view;
    words = view.words();
    Companions companions = new Companions(view);
    columns = new ArrayList<>(PlanFigures.all(view));
    columns.add(PlanFigures.headlines(view).size(), companions.moved());
    if (PlanFigures.headlines(view).isEmpty()) {
      columns.add(companions.sizeDeviation());
      columns.add(companions.compactness());
    }
  }

  public static Section of(AuditView view) {
    return new Section("plans", new Comparison(view).blocks());
  }

  private List<Block> blocks() {
    Passage passage = view.passage();
    List<PlanAudit> choices = view.plans(PlanKind.INPUT, PlanKind.ADOPTABLE);
    if (choices.size() > 1) {
      passage.text("plan.compare").bullets(leaders()).add(table("plan.table", choices));
    }
    List<PlanAudit> yardsticks = view.plans(PlanKind.YARDSTICK);
    if (!view.plans(PlanKind.ADOPTABLE).isEmpty()) {
      passage.note(
          "plan.limits",
          words.exact(Style.PERCENT, view.study().settings().alternatives().maxMoved()));
    }
    if (view.audit().plans().size() > 1) {
      passage.fold(words.say("plan.glossary"), view.passage().bullets(glossary()).blocks());
    }
    view.audit().plan(OVERALL).ifPresent(p -> passage.add(new AdoptablePanel(view, p).overall()));
    passage.addAll(Omissions.of(view, OVERALL));
    if (!yardsticks.isEmpty()) {
      passage
          .heading("plan.yardsticks")
          .text("plan.yardsticks-explained")
          .add(table("plan.yardstick-table", yardsticks));
    }
    return passage.blocks();
  }

  private Table table(String captionKey, List<PlanAudit> plans) {
    Table.Builder<PlanAudit> table =
        Table.of(words.say(captionKey), plans).cells(words.say("plan.column"), this::name);
    for (Indicator column : columns) {
      table.add(column.column(words), plan -> column.cell(words, plan, view.audited()));
    }
    return table.build(plans.size() >= MANY_PLANS ? Table.Use.SORT : Table.Use.READ);
  }

  private Cell name(PlanAudit plan) {
    if (view.isAudited(plan)) {
      return Cell.of(view.markedTitle(plan)).toned("audited", "");
    }
    return switch (plan.kind()) {
      case INPUT ->
          view.onMap(view.title(plan), MapView.of(plan.id()).comparedWith(view.audited().id()));
      case ADOPTABLE -> Cell.link(words.say("plan.computed", plan.title()), "#plan-" + plan.id());
      case YARDSTICK -> Cell.link(view.title(plan), "#plan-" + plan.id());
    };
  }

  private List<String> glossary() {
    return Stream.concat(
            Presenters.measured(view).stream().map(presenter -> presenter.wording("meaning")),
            Stream.of(words.say("plan.moved-meaning"), words.say("plan.own-terms")))
        .toList();
  }

  /** Which given plans do best on each figure, where there are many and they differ. */
  private List<String> leaders() {
    List<PlanAudit> given = view.plans(PlanKind.INPUT);
    if (given.size() < MANY_PLANS) {
      return List.of();
    }
    return columns.stream()
        .filter(column -> column.aim() != Indicator.Aim.NEITHER)
        .flatMap(column -> leader(column, given).stream())
        .toList();
  }

  private Optional<String> leader(Indicator column, List<PlanAudit> given) {
    List<PlanAudit> measured = given.stream().filter(plan -> column.of(plan).isPresent()).toList();
    var range = measured.stream().flatMapToDouble(p -> column.of(p).stream()).summaryStatistics();
    if (range.getMin() >= range.getMax()) {
      return Optional.empty();
    }
    boolean low = column.aim() == Indicator.Aim.LOWER;
    double best = low ? range.getMin() : range.getMax();
    List<String> names =
        measured.stream()
            .filter(plan -> column.of(plan).getAsDouble() == best)
            .map(plan -> words.say("report.quoted", plan.title()))
            .toList();
    Words.Pair ends = words.apart(column.style(), best, low ? range.getMax() : range.getMin());
    return Optional.of(
        words.say(
            "plan.leader",
            column.label(),
            ends.first(),
            words.list(names, MOST_NAMES),
            ends.second()));
  }
}
