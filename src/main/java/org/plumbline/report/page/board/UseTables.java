package org.plumbline.report.page.board;

import java.text.Collator;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.model.Settings;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Tabulates every site's use of its seats under every plan, today and in each forecast year. */
public final class UseTables {
  /** A longer table is folded, and can be searched. */
  private static final int MOST_OPEN_ROWS = 30;

  /** With more sites, columns for the computed plans would weigh more than the rest of the page. */
  private static final int MOST_ROWS_WITH_COMPUTED = 100;

  private final AuditView view;
  private final Words words;
  private final Settings.Band band;
  private final List<PlanAudit> plans;

  /** Each site's seats under the first of the plans that gives it any. */
  private final Map<String, Double> seats = new LinkedHashMap<>();

  public UseTables(AuditView view) {
    this.view = view;
    words = view.words();
    band = view.study().settings().band();
    List<PlanAudit> others =
        view.audited().measures().districts() > MOST_ROWS_WITH_COMPUTED
            ? view.plans(PlanKind.INPUT)
            : view.plans(PlanKind.INPUT, PlanKind.ADOPTABLE);
    Map<String, PlanAudit> byId = new LinkedHashMap<>();
    Stream.concat(Stream.of(view.audit().baseline(), view.audited()), others.stream())
        .forEach(plan -> byId.putIfAbsent(plan.id(), plan));
    plans = List.copyOf(byId.values());
    plans.forEach(
        plan -> SiteUse.of(plan).forEach((id, use) -> seats.putIfAbsent(id, use.seats())));
  }

  /** Empty where no site has seats. Only a study with no groups, which is about seats, opens it. */
  public List<Block> blocks() {
    if (seats.isEmpty()) {
      return List.of();
    }
    BlockListBuilder tables = view.newBlocks().add(table(words.say("capacity.table"), SiteUse::of));
    tables.note("capacity.marks", BoardIndicators.band(view)).note("capacity.one-building");
    if (view.study().settings().withholdsSmallCounts()) {
      tables.note("capacity.rounded");
    }
    for (String year : view.audited().measures().forecasts().keySet()) {
      tables.fold(
          words.say("capacity.forecast", year),
          List.of(
              table(words.say("capacity.forecast-table", year), plan -> SiteUse.of(plan, year))));
    }
    return view.study().units().groups().isEmpty() && seats.size() <= MOST_OPEN_ROWS
        ? tables.blocks()
        : view.newBlocks().fold(words.say("capacity.fold"), tables.blocks()).blocks();
  }

  private Table table(String caption, Function<PlanAudit, Map<String, SiteUse>> uses) {
    Collator alphabet = Collator.getInstance(words.language());
    List<String> sites =
        seats.keySet().stream().sorted(Comparator.comparing(view::districtName, alphabet)).toList();
    Table.Builder<String> table =
        Table.of(caption, sites)
            .text(words.say("report.column.district"), view::districtName)
            .number(words.say("companion.capacity"), words, NumberStyle.COUNT, this::seats);
    for (PlanAudit plan : plans) {
      Map<String, SiteUse> bySite = uses.apply(plan);
      table.add(
          new Table.Column(heading(plan), "", true),
          site -> Optional.ofNullable(bySite.get(site)).map(use -> cell(site, use)));
    }
    return table.build(sites.size() > MOST_OPEN_ROWS ? Table.Use.SORT_AND_SEARCH : Table.Use.SORT);
  }

  private double seats(String site) {
    return seats.getOrDefault(site, 0.0);
  }

  private String heading(PlanAudit plan) {
    return plan.kind() == PlanKind.INPUT
        ? view.markedTitle(plan)
        : words.say("plan.computed", plan.title());
  }

  private Cell cell(String site, SiteUse use) {
    String share = use.text(words, band);
    return use.cell(
        words,
        band,
        use.seats() == seats(site)
            ? share
            : words.say("capacity.of-seats", share, words.count(use.seats())));
  }
}
