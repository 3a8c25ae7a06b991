package org.plumbline.report.page.yardstick;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.parity.IdealParityDetails;
import org.plumbline.criteria.parity.IdealParityDetails.Catchment;
import org.plumbline.criteria.parity.IdealParityDetails.Journeys;
import org.plumbline.model.Settings;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Describes what exact parity would cost in travel, and who would pay. */
public final class ParityYardstick {
  private static final int MOST_NAMES = 6;

  private final AuditView view;
  private final Words words;
  private final PlanAudit plan;
  private final IdealParityDetails details;
  private final List<Map.Entry<String, Journeys>> travellers = new ArrayList<>();

  private ParityYardstick(AuditView view, PlanAudit plan, IdealParityDetails details) {
    this.view = view;
    this.plan = plan;
    this.details = details;
    words = view.words();
    travellers.add(Map.entry(words.say("yardstick.parity.everyone"), details.everyone()));
    travellers.addAll(details.groups().entrySet());
  }

  public static Yardstick of(AuditView view) {
    return Yardstick.of(
        "ideal-parity", IdealParityDetails.class, (plan, details) -> describe(view, plan, details));
  }

  private static YardstickDescription describe(
      AuditView view, PlanAudit plan, IdealParityDetails details) {
    ParityYardstick yardstick = new ParityYardstick(view, plan, details);
    return new YardstickDescription(yardstick.findings(), yardstick.working());
  }

  private List<Block> findings() {
    Journeys everyone = details.everyone();
    BlockListBuilder blocks =
        view.newBlocks()
            .text(
                "yardstick.parity.median",
                trip(everyone.ideal().median()),
                trip(everyone.audited().median()),
                trip(everyone.nearest().median()),
                trip(everyone.ideal().p90()),
                trip(everyone.audited().p90()));
    List<String> closed = details.closures();
    if (!closed.isEmpty()) {
      blocks.text(
          "yardstick.parity.closures", closed.size(), view.districtNames(closed, MOST_NAMES));
    }
    List<String> merged =
        view.study().settings().parity().merged().stream().map(Settings.Coalition::name).toList();
    if (!merged.isEmpty()) {
      blocks.note("yardstick.parity.merged", words.list(merged));
    }
    return blocks.add(chart()).blocks();
  }

  private Figure chart() {
    DoubleStream extent =
        travellers.stream()
            .map(Map.Entry::getValue)
            .flatMapToDouble(
                each -> DoubleStream.of(each.audited().median(), each.ideal().median()));
    RowChart chart = new RowChart(Axis.fromZero(words, NumberStyle.TRAVEL, extent));
    for (Map.Entry<String, Journeys> traveller : travellers) {
      double now = traveller.getValue().audited().median();
      double then = traveller.getValue().ideal().median();
      chart
          .row(traveller.getKey(), words.say("report.from-to", trip(now), trip(then)))
          .whisker("pale accent", now, then)
          .dot("hollow", traveller.getValue().nearest().median())
          .dot("strong", now)
          .dot("accent", then);
    }
    return chart.figure(
        words.say("yardstick.parity.chart", words.travelUnit()),
        "",
        List.of(
            new Figure.Key("disc hollow", words.say("yardstick.parity.nearest")),
            new Figure.Key("disc strong", words.say("report.column.audited")),
            new Figure.Key("disc accent", words.say("yardstick.this"))));
  }

  private List<Block> working() {
    String sizes = details.sizes().name().toLowerCase(Locale.ROOT);
    return view.newBlocks()
        .text("yardstick.parity.sizes." + sizes)
        .text(
            details.squaredCost() ? "yardstick.parity.proof-squared" : "yardstick.parity.proof",
            words.exact(NumberStyle.PERCENT, Math.max(1, Math.ceil(details.gap() * 1e4)) / 1e4),
            details.splitUnits())
        .add(catchments())
        .blocks();
  }

  private Table catchments() {
    return Table.of(words.say("yardstick.parity.catchments"), details.catchments())
        .cells(
            words.say("report.column.district"),
            each -> view.district(each.district(), MapView.of(plan.id())))
        .number(
            words.say("yardstick.parity.now"), words, NumberStyle.COUNT, Catchment::auditedPeople)
        .number(words.say("yardstick.parity.then"), words, NumberStyle.COUNT, Catchment::people)
        .number(words.say("yardstick.parity.units"), words, NumberStyle.COUNT, Catchment::units)
        .number(
            words.say("yardstick.parity.half"), words, NumberStyle.TRAVEL, c -> c.trips().median())
        .number(words.say("yardstick.parity.most"), words, NumberStyle.TRAVEL, c -> c.trips().p90())
        .build(Table.Use.SORT_AND_SEARCH);
  }

  private String trip(double cost) {
    return words.show(NumberStyle.TRAVEL, cost);
  }
}
