package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.measures.Partisan;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.chart.Axis;
import org.plumbline.report.page.chart.Plot;
import org.plumbline.report.page.chart.SeriesColours.Series;
import org.plumbline.report.page.text.Assumptions;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Describes how the plans turn votes into seats. */
public final class VotingSection {
  /** Swings further than this from a tie are too far from any real election to draw. */
  private static final double SWING = 0.25;

  /** With no more than this, one seat moves the efficiency gap by over ten points. */
  private static final int FEW_DISTRICTS = 8;

  /** A figure whose sign says which party it favours. */
  private record Tilt(String name, NumberStyle style, Function<Partisan, OptionalDouble> value) {}

  private static final List<Tilt> TILTS =
      List.of(
          new Tilt("efficiency-gap", NumberStyle.FINE_PERCENT, Partisan::efficiencyGap),
          new Tilt("mean-median", NumberStyle.FINE_PERCENT, Partisan::meanMedian),
          new Tilt("partisan-bias", NumberStyle.FINE_PERCENT, Partisan::partisanBias),
          new Tilt("declination", NumberStyle.INDEX, Partisan::declination));

  private final AuditView view;
  private final Words words;
  private final Partisan audited;
  private final List<String> parties;

  private VotingSection(AuditView view, Partisan audited) {
    this.view = view;
    this.audited = audited;
    words = view.words();
    parties = Series.PARTY.names(view.study());
  }

  public static Section of(AuditView view) {
    return new Section("votes", from(view).map(VotingSection::blocks).orElse(List.of()));
  }

  /** The result and how usual it is, in two sentences; absent when the study has no votes. */
  public static Optional<String> summary(AuditView view) {
    return from(view).map(VotingSection::summary);
  }

  private static Optional<VotingSection> from(AuditView view) {
    return view.audited().measures().partisan().map(result -> new VotingSection(view, result));
  }

  private String summary() {
    String result =
        words.say(
            "votes.result",
            parties.get(0),
            words.apart(NumberStyle.PERCENT, audited.voteShare(), 0.5).first(),
            audited.seatsWon().getOrDefault(parties.get(0), 0),
            view.audited().measures().districts());
    return neutralMaps().flatMap(NeutralMaps::summary).map(s -> result + " " + s).orElse(result);
  }

  private Optional<NeutralMaps> neutralMaps() {
    return view.audit().ensemble().map(ensemble -> new NeutralMaps(view, ensemble));
  }

  private List<Block> blocks() {
    BlockListBuilder newBlocks =
        view.newBlocks()
            .add(Block.lead(summary()))
            .text("votes.basis", new Assumptions(view.study(), words).election().orElse(""));
    view.audit().warnings().stream()
        .filter(warning -> warning.code().equals("uncontested-district"))
        .forEach(
            warning -> newBlocks.add(Block.caution(ReaderWording.of(view, warning.message()))));
    neutralMaps().ifPresent(maps -> newBlocks.addAll(maps.blocks()));
    newBlocks.heading("votes.measures").add(tilts());
    if (view.audited().measures().districts() <= FEW_DISTRICTS) {
      newBlocks.note("votes.few-districts");
    }
    audited.withheld().values().stream()
        .map(words::say)
        .distinct()
        .forEach(reason -> newBlocks.note("votes.withheld", reason));
    newBlocks.fold(
        words.say("plan.glossary"),
        view.newBlocks()
            .bullets(TILTS.stream().map(t -> words.say("votes.meaning." + t.name())).toList())
            .blocks());
    if (!audited.seatsVotes().isEmpty()) {
      newBlocks.add(curve());
    }
    return newBlocks.blocks();
  }

  private Table tilts() {
    Table.Builder<PlanAudit> table =
        Table.of(words.say("votes.table"), view.plans(PlanKind.INPUT, PlanKind.ADOPTABLE))
            .text(words.say("plan.column"), view::markedTitle);
    for (Tilt tilt : TILTS) {
      table.add(
          new Table.Column(words.say("votes.figure." + tilt.name()), "", true),
          plan ->
              plan.measures().partisan().stream()
                  .flatMapToDouble(result -> tilt.value().apply(result).stream())
                  .mapToObj(value -> Cell.number(favouring(view, tilt.style(), value), value))
                  .findFirst());
    }
    return table.build();
  }

  /** Other tools disagree on signs, so the party is named instead. */
  static String favouring(AuditView view, NumberStyle style, double value) {
    if (view.words().apart(style, value, 0).looksEqual()) {
      return view.say("votes.even");
    }
    String party = Series.PARTY.names(view.study()).get(value > 0 ? 0 : 1);
    return view.say("votes.favouring", view.words().show(style, Math.abs(value)), party);
  }

  private Figure curve() {
    double low = Math.min(0.5 - SWING, audited.voteShare());
    double high = Math.max(0.5 + SWING, audited.voteShare());
    int districts = view.audited().measures().districts();
    Axis votes = Axis.covering(words, NumberStyle.PERCENT, DoubleStream.of(low, high));
    Plot plot =
        new Plot(
            votes,
            words.say("chart.curve.across"),
            Axis.fromZero(words, NumberStyle.COUNT, DoubleStream.of(districts)),
            words.say("chart.curve.up"));
    List<Figure.Key> legend = new ArrayList<>();
    for (String party : parties.subList(0, 2)) {
      String look = Series.PARTY.look(view.study(), party);
      boolean first = party.equals(parties.get(0));
      plot.steps(look, steps(first, districts));
      legend.add(new Figure.Key("stripe " + look, party));
    }
    double seats = audited.seatsWon().getOrDefault(parties.get(0), 0);
    plot.dot("strong", new Plot.At(audited.voteShare(), seats), 5.5);
    legend.add(new Figure.Key("disc strong", words.say("chart.curve.actual", parties.get(0))));
    return plot.figure(words.say("chart.curve.title"), words.say("chart.curve.guide"), legend);
  }

  /** The second party's curve is the first's, rotated by 180°. */
  private List<Plot.At> steps(boolean first, int districts) {
    List<Partisan.SeatsAtVotes> curve = audited.seatsVotes();
    List<Plot.At> corners = new ArrayList<>();
    for (int step = 0; step < curve.size(); step++) {
      double until = step + 1 < curve.size() ? curve.get(step + 1).votes() : 1;
      int seats = curve.get(step).seats();
      for (double votes : new double[] {curve.get(step).votes(), until}) {
        corners.add(first ? new Plot.At(votes, seats) : new Plot.At(1 - votes, districts - seats));
      }
    }
    return corners;
  }
}
