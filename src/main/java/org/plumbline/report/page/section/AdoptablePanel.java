package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.plumbline.audit.Move;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Bound;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.model.Units;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Passage;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.text.Style;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Writes up a plan that a board could adopt: what it gains, at what price, and what none can. */
public final class AdoptablePanel {
  /** The list of moves stops here in the page; its file has them all. */
  private static final int MOST_MOVES = 60;

  private final AuditView view;
  private final Words words;
  private final PlanAudit plan;

  public AdoptablePanel(AuditView view, PlanAudit plan) {
    this.view = view;
    this.words = view.words();
    this.plan = plan;
  }

  /** How much it moves, as a sentence. */
  public String size() {
    return words.say(
        "plan.size", plan.moves().size(), words.show(Style.FINE_PERCENT, plan.moved()));
  }

  /** For the plan that improves one criterion's figure. */
  Block improving(Presenter<?> presenter) {
    Indicator aim = presenter.indicator();
    Passage passage = view.passage().add(Block.lead(size() + " " + gains(List.of(aim))));
    passage.add(Block.text(PlanFigures.price(view, plan)));
    plan.computed().flatMap(ComputedPlan::bound).ifPresent(b -> addBound(passage, aim, b));
    List<Block> evidence = new ArrayList<>();
    GainChart.byPeople(view, plan, aim).ifPresent(evidence::add);
    evidence.addAll(PlanFigures.sideEffects(view, plan));
    return finish(passage.beside(evidence), presenter.effectsOf(plan));
  }

  /** For the plan that improves as many as it can. */
  Block overall() {
    Passage passage =
        view.passage()
            .add(Block.lead(size() + " " + gains(PlanFigures.headlines(view))))
            .add(Block.text(PlanFigures.price(view, plan)));
    return finish(
        passage,
        Presenters.measured(view).stream().flatMap(p -> p.effectsOf(plan).stream()).toList());
  }

  String gains(List<Indicator> aims) {
    List<String> better = PlanFigures.describe(view, aims, plan, Indicator.Trend.BETTER);
    return better.isEmpty()
        ? words.say("plan.gain-tiny")
        : words.say("plan.gain", words.list(better));
  }

  /** The bound parts what the lines can change from what they cannot. */
  private void addBound(Passage passage, Indicator aim, Bound bound) {
    double now = aim.of(view.audited()).orElseThrow();
    double reached = aim.of(plan).orElseThrow();
    Words.Pair shown = words.apart(aim.style(), bound.value(), reached);
    boolean floor = bound.side() == Bound.Side.LOWER;
    List<String> sentences = new ArrayList<>();
    sentences.add(
        words.say(
            floor ? "plan.bound.floor" : "plan.bound.ceiling",
            words.inSentence(aim.label()),
            shown.first()));
    sentences.add(words.say(shown.looksEqual() ? "plan.bound.reached" : "plan.bound.between"));
    if (floor && bound.value() > now / 2) {
      sentences.add(words.say("plan.bound.mostly-geography"));
    } else if (floor && reached < now / 2) {
      sentences.add(words.say("plan.bound.mostly-lines"));
    } else if (!floor || bound.value() > 0) {
      sentences.add(words.say("plan.bound.geography"));
    }
    passage.add(Block.text(String.join(" ", sentences)));
  }

  private Block finish(Passage passage, List<Block> effects) {
    plan.computed().stream()
        .flatMap(computed -> computed.caveats().stream())
        .forEach(caveat -> passage.add(Block.note(words.say(caveat))));
    List<Cell> links =
        new ArrayList<>(
            view.mapLink(
                words.say("plan.on-map"), MapView.of(plan.id()).comparedWith(view.audited().id())));
    links.add(Cell.link(words.say("plan.files"), "#downloads").toned("screen-only", ""));
    passage
        .fold(words.say("plan.effects"), view.passage().beside(effects).blocks())
        .fold(words.say("plan.moves", plan.moves().size()), moves())
        .links(links);
    return new Block.Panel(
        "plan-" + plan.id(),
        "adoptable",
        words.say("plan.tag.adoptable"),
        view.title(plan),
        passage.blocks());
  }

  private List<Block> moves() {
    Units units = view.study().units();
    boolean counts = view.study().settings().publishUnitCounts();
    // An order by size would itself say something about withheld counts.
    Comparator<Move> order =
        Comparator.comparingDouble(move -> counts ? -units.people(move.unit()) : move.unit());
    List<Move> listed = plan.moves().stream().sorted(order).limit(MOST_MOVES).toList();
    MapView map = MapView.of(plan.id()).comparedWith(view.audited().id());
    Table table =
        Table.of(words.say("plan.moves-table"), listed)
            .cells(
                words.say("plan.unit"),
                move -> view.onMap(units.name(move.unit()), map.pickingUnit(units.id(move.unit()))))
            .text(words.say("plan.from"), move -> district(move.from()))
            .text(words.say("plan.to"), move -> district(move.to()))
            .optional(
                words.say("report.column.people"),
                words,
                Style.COUNT,
                move ->
                    counts ? OptionalDouble.of(units.people(move.unit())) : OptionalDouble.empty())
            .build();
    Passage passage = view.passage().add(table);
    if (listed.size() < plan.moves().size()) {
      passage.note("plan.more-moves", listed.size(), "plans/" + plan.id() + ".moves.csv");
    }
    return passage.blocks();
  }

  private String district(int index) {
    return view.districtName(plan.sites().get(index).id());
  }
}
