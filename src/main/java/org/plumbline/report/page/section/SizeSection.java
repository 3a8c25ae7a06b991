package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.board.BoardIndicators;
import org.plumbline.report.page.board.UseChart;
import org.plumbline.report.page.board.UseTables;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.RowChart;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/** Describes size, crowding, travel and shape: what can be said with no criterion at all. */
public final class SizeSection {
  private static final int MOST_ROWS = 6;

  /** Up to this many districts, all are drawn. */
  private static final int FEW = 16;

  private final AuditView view;
  private final Words words;
  private final List<DistrictMeasures> districts;

  private SizeSection(AuditView view) {
    this.view = view;
    words = view.words();
    districts = view.audited().measures().byDistrict();
  }

  public static Section of(AuditView view) {
    return new Section("sizes", new SizeSection(view).blocks());
  }

  private List<Block> blocks() {
    BlockListBuilder blocks = view.newBlocks().add(Block.lead(summary()));
    Optional<Figure> use = new UseChart(view).figure(mostRows());
    blocks.beside(Stream.of(use, trips()).flatMap(Optional::stream).toList());
    blocks.addAll(new UseTables(view).blocks());
    BlockListBuilder shapes = view.newBlocks().add(shapes()).text("companion.shapes-explained");
    if (!view.audited().measures().splits().isEmpty()) {
      shapes.text("companion.parts-meaning");
    }
    view.audited().measures().unmeasured().values().stream()
        .map(words::say)
        .distinct()
        .forEach(reason -> shapes.add(Block.note(reason)));
    return blocks.fold(words.say("companion.shapes"), shapes.blocks()).blocks();
  }

  private String summary() {
    var sizes = districts.stream().mapToDouble(DistrictMeasures::people).summaryStatistics();
    Words.Pair ends = words.apart(NumberStyle.COUNT, sizes.getMin(), sizes.getMax());
    String range =
        ends.looksEqual()
            ? words.say("companion.one-size", ends.first())
            : words.say("companion.size-range", ends.first(), ends.second());
    OptionalDouble overflow = view.audited().measures().overflow();
    if (overflow.isEmpty()) {
      return range;
    }
    long crowded = districts.stream().filter(each -> excess(each) > 0).count();
    List<String> sentences = new ArrayList<>(List.of(range));
    sentences.add(words.say("companion.crowded", crowded, words.count(overflow.getAsDouble())));
    view.audited()
        .measures()
        .enrolledOverflow()
        .ifPresent(enrolled -> sentences.add(enrolled(enrolled)));
    return String.join(" ", sentences);
  }

  private String enrolled(double overflow) {
    long unknown =
        districts.stream()
            .filter(each -> each.capacity().isPresent() && each.enrolment().isEmpty())
            .count();
    return words.say("companion.enrolled-overflow", words.count(overflow), unknown);
  }

  private Optional<Figure> trips() {
    ToDoubleFunction<DistrictMeasures> trip = district -> district.meanTravel().orElse(0);
    List<DistrictMeasures> longest = top(district -> district.meanTravel().isPresent(), trip);
    if (longest.isEmpty()) {
      return Optional.empty();
    }
    RowChart chart =
        new RowChart(Axis.fromZero(words, NumberStyle.TRAVEL, longest.stream().mapToDouble(trip)));
    for (DistrictMeasures district : longest) {
      double mean = trip.applyAsDouble(district);
      chart
          .row(view.districtName(district.id()), words.show(NumberStyle.TRAVEL, mean))
          .bar("accent", 0, mean);
    }
    double overall = view.audited().measures().meanTravel().orElseThrow();
    chart.rule(overall);
    Figure.Key key =
        new Figure.Key(
            "dash", words.say("chart.means.overall", words.show(NumberStyle.TRAVEL, overall)));
    return Optional.of(
        chart.figure(words.say("chart.trips.title"), selection(longest), List.of(key)));
  }

  private Table shapes() {
    MeasureIndicators measureIndicators = new MeasureIndicators(view);
    Table.Builder<PlanAudit> table =
        Table.of(
                words.say("companion.shapes-table"), view.plans(PlanKind.INPUT, PlanKind.ADOPTABLE))
            .text(words.say("plan.column"), view::markedTitle);
    List<Indicator> columns = new ArrayList<>(measureIndicators.shapes());
    columns.addAll(new BoardIndicators(view).divisions());
    for (Indicator column : columns) {
      table.add(column.column(words), plan -> column.cell(words, plan, view.audited()));
    }
    return table.build();
  }

  private List<DistrictMeasures> top(
      Predicate<DistrictMeasures> known, ToDoubleFunction<DistrictMeasures> figure) {
    return districts.stream()
        .filter(known)
        .sorted(Comparator.comparingDouble(figure).reversed())
        .limit(mostRows())
        .toList();
  }

  private int mostRows() {
    return districts.size() <= FEW ? FEW : MOST_ROWS;
  }

  private String selection(List<DistrictMeasures> shown) {
    return shown.size() < districts.size()
        ? words.say("chart.first-of", shown.size(), districts.size())
        : "";
  }

  private static double capacity(DistrictMeasures district) {
    return district.capacity().orElse(Double.POSITIVE_INFINITY);
  }

  private static double excess(DistrictMeasures district) {
    return district.people() - capacity(district);
  }
}
