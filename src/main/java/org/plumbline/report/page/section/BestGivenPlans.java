package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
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
  private static final int MOST_FIGURES = 5;

  private final AuditView view;
  private final Words words;
  private final GivenPlanRanking ranking;

  BestGivenPlans(AuditView view) {
    this.view = view;
    words = view.words();
    ranking = new GivenPlanRanking(view);
  }

  void addTo(BlockListBuilder blocks) {
    if (ranking.plans().size() < MANY || !ranking.canCompare()) {
      return;
    }
    List<PlanAudit> unbeaten = ranking.unbeaten();
    BlockListBuilder text =
        view.newBlocks()
            .add(Block.lead(words.say("report.given.unbeaten", unbeaten.size(), figures())))
            .bullets(strengths(unbeaten));
    // Naming a beaten plan would recommend it over one that beats it.
    List<String> better =
        ranking.beating(view.audited()).stream()
            .filter(unbeaten::contains)
            .map(view::quoted)
            .toList();
    if (!better.isEmpty()) {
      text.text("report.given.beaten", words.list(better, MOST_NAMES));
    }
    List<String> identical =
        ranking.identical().stream()
            .map(
                same ->
                    words.say(
                        "report.given.identical",
                        words.list(same.stream().map(view::quoted).toList())))
            .toList();
    if (!identical.isEmpty()) {
      text.add(Block.note(String.join(" ", identical)));
    }
    blocks.columns(text.blocks(), tradeOff(unbeaten).stream().toList());
  }

  private String figures() {
    List<String> labels =
        ranking.aims().stream().map(aim -> words.inSentence(aim.label())).toList();
    return labels.size() <= MOST_FIGURES
        ? words.list(labels)
        : words.say("report.given.figures", labels.size());
  }

  /** A line for each plan that is best at something, and one for all the others. */
  private List<String> strengths(List<PlanAudit> unbeaten) {
    List<String> lines = new ArrayList<>();
    List<String> compromises = new ArrayList<>();
    for (PlanAudit plan : unbeaten) {
      List<String> best = ranking.bestAt(plan).stream().map(aim -> figure(aim, plan)).toList();
      if (best.isEmpty()) {
        compromises.add(view.markedTitle(plan));
      } else {
        lines.add(words.say("report.given.best", view.markedTitle(plan), words.list(best)));
      }
    }
    if (!compromises.isEmpty()) {
      lines.add(words.say("report.given.compromise", words.list(compromises), compromises.size()));
    }
    return lines;
  }

  private String figure(Indicator aim, PlanAudit plan) {
    String figure =
        words.say(
            "report.given.figure",
            words.inSentence(aim.label()),
            words.show(aim.style(), aim.of(plan).orElseThrow()));
    return ranking.isTied(aim, plan) ? words.say("report.given.tied", figure) : figure;
  }

  /** The first two figures against each other. */
  private Optional<Figure> tradeOff(List<PlanAudit> unbeaten) {
    if (ranking.aims().size() < 2) {
      return Optional.empty();
    }
    Indicator across = ranking.aims().get(0);
    Indicator up = ranking.aims().get(1);
    Function<PlanAudit, Plot.At> place =
        plan -> new Plot.At(across.of(plan).orElseThrow(), up.of(plan).orElseThrow());
    Plot plot = new Plot(axis(across), title(across), axis(up), title(up));
    ranking.plans().stream()
        .filter(plan -> !unbeaten.contains(plan))
        .forEach(plan -> plot.dot("pale plain", place.apply(plan), 4));
    unbeaten.forEach(plan -> plot.dot("accent", place.apply(plan), 5.5));
    plot.dot("strong", place.apply(view.audited()), 5.5);
    Stream<PlanAudit> best = unbeaten.stream().filter(plan -> !ranking.bestAt(plan).isEmpty());
    Stream.of(Stream.of(view.audited()), best, view.baseline().stream())
        .flatMap(plans -> plans)
        .filter(ranking.plans()::contains)
        .distinct()
        .forEach(plan -> plot.label(place.apply(plan), view.title(plan)));
    List<Figure.Key> legend =
        List.of(
            new Figure.Key("disc strong", words.say("report.column.audited")),
            new Figure.Key("disc accent", words.say("report.given.key.unbeaten")),
            new Figure.Key("disc pale plain", words.say("report.given.key.others")));
    Table table =
        Table.of(words.say("chart.plans.title", ranking.plans().size()), ranking.plans())
            .text(words.say("plan.column"), view::markedTitle)
            .optional(title(across), words, across.style(), across::of)
            .optional(title(up), words, up.style(), up::of)
            .text(
                words.say("report.given.key.unbeaten"),
                plan -> words.say(unbeaten.contains(plan) ? "method.yes" : "method.no"))
            .build();
    return Optional.of(plot.figure(words.say("chart.plans.guide"), legend, table));
  }

  private Axis axis(Indicator figure) {
    return Axis.covering(
        words,
        figure.style(),
        ranking.plans().stream().flatMapToDouble(plan -> figure.of(plan).stream()));
  }

  private String title(Indicator figure) {
    String label =
        figure.style() == NumberStyle.TRAVEL
            ? words.say("chart.with-unit", figure.label(), words.travelUnit())
            : figure.label();
    return words.say("report.labelled", label, figure.column(words).hint());
  }
}
