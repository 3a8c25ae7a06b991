package org.plumbline.report.page.section;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.Plot;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Picks out the given plans that do best, where there are too many to see it in a table. */
final class BestGivenPlans {
  /** With this many plans, the eye can no longer find the best of a column. */
  static final int MANY = 5;

  private static final int MOST_NAMES = 3;

  private final AuditView view;
  private final Words words;
  private final List<PlanAudit> given;
  private final List<Indicator> aims;

  BestGivenPlans(AuditView view, List<Indicator> figures) {
    this.view = view;
    words = view.words();
    given = view.plans(PlanKind.INPUT);
    aims =
        figures.stream()
            .filter(
                each -> each.aim() != Indicator.Aim.NEITHER && each.of(view.audited()).isPresent())
            .toList();
  }

  void addTo(BlockListBuilder blocks) {
    if (given.size() < MANY) {
      return;
    }
    BlockListBuilder text = view.newBlocks();
    outdone().map(Block::lead).ifPresent(text::add);
    text.bullets(aims.stream().flatMap(aim -> leader(aim).stream()).toList());
    blocks.columns(text.blocks(), tradeOff().stream().toList());
  }

  /** Names the plans that are better than the audited one on some figure, and worse on none. */
  Optional<String> outdone() {
    if (given.size() < MANY || aims.size() < 2) {
      return Optional.empty();
    }
    List<String> better =
        given.stream()
            .filter(plan -> aims.stream().allMatch(aim -> aim.of(plan).isPresent()))
            .filter(plan -> PlanFigures.moving(view, aims, plan, Indicator.Trend.WORSE).isEmpty())
            .filter(plan -> !PlanFigures.moving(view, aims, plan, Indicator.Trend.BETTER).isEmpty())
            .map(view::quoted)
            .toList();
    return Optional.of(
        words.say(
            "plan.outdone",
            better.size(),
            given.size() - 1,
            words.list(aims.stream().map(aim -> words.inSentence(aim.label())).toList()),
            words.list(better, MOST_NAMES)));
  }

  /** The first two figures against each other. */
  private Optional<Figure> tradeOff() {
    if (aims.size() < 2) {
      return Optional.empty();
    }
    Indicator across = aims.get(0);
    Indicator up = aims.get(1);
    List<PlanAudit> drawn =
        given.stream()
            .filter(plan -> across.of(plan).isPresent() && up.of(plan).isPresent())
            .toList();
    Function<PlanAudit, Plot.At> place =
        plan -> new Plot.At(across.of(plan).orElseThrow(), up.of(plan).orElseThrow());
    Plot plot = new Plot(axis(across, drawn), title(across), axis(up, drawn), title(up));
    drawn.forEach(plan -> plot.dot("accent", place.apply(plan), 5));
    view.baseline()
        .filter(drawn::contains)
        .ifPresent(
            first -> {
              plot.dot("hollow", place.apply(first), 6);
              plot.label(place.apply(first), view.title(first));
            });
    plot.dot("strong", place.apply(view.audited()), 6);
    plot.label(place.apply(view.audited()), view.markedTitle(view.audited()));
    return Optional.of(
        plot.figure(
            words.say("chart.plans.title", drawn.size()),
            words.say("chart.plans.guide"),
            List.of()));
  }

  private Axis axis(Indicator figure, List<PlanAudit> plans) {
    return Axis.covering(
        words, figure.style(), plans.stream().flatMapToDouble(plan -> figure.of(plan).stream()));
  }

  private String title(Indicator figure) {
    String label =
        figure.style() == NumberStyle.TRAVEL
            ? words.say("chart.with-unit", figure.label(), words.travelUnit())
            : figure.label();
    return words.say("report.labelled", label, figure.column(words).hint());
  }

  private Optional<String> leader(Indicator column) {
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
            .map(view::quoted)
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
