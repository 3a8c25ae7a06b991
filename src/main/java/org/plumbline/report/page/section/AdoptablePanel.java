package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.plumbline.audit.Move;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.model.Units;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.finding.Status;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Writes up a plan that a board could adopt: what it gains, at what price, and what none can. */
public final class AdoptablePanel {
  /** Up to this many moves are listed in full. */
  private static final int FEW_MOVES = 40;

  /** Of more than that, the page lists this many; the map and the file have them all. */
  private static final int SAMPLE_MOVES = 15;

  private final AuditView view;
  private final Words words;
  private final PlanAudit plan;

  public AdoptablePanel(AuditView view, PlanAudit plan) {
    this.view = view;
    this.words = view.words();
    this.plan = plan;
  }

  /** How much it moves, what it does for one criterion, and whether that is enough. */
  public String summary(Presenter<?> presenter) {
    List<String> sentences = new ArrayList<>(List.of(size()));
    List<String> gains = PlanFigures.gains(view, List.of(presenter.indicator()), plan);
    if (!gains.isEmpty()) {
      sentences.add(words.say("plan.gain", words.list(gains)));
    } else if (plan.id().equals(PlanAttempt.adoptableId(presenter.id()))) {
      sentences.add(words.say("plan.gain-tiny"));
    }
    PlanFigures.verdict(view, presenter, plan).ifPresent(sentences::add);
    return String.join(" ", sentences);
  }

  private String size() {
    return words.say("plan.size", plan.moves().size(), words.share(plan.moved()));
  }

  /** For the plan that improves one criterion's figure. */
  Block improving(Presenter<?> presenter) {
    Indicator aim = presenter.indicator();
    BlockListBuilder gains = view.newBlocks().add(Block.lead(summary(presenter)));
    BoundWording.of(view, plan, aim).stream().map(Block::text).forEach(gains::add);
    gains.addAll(PlanFigures.price(view, plan));
    return finish(
        view.newBlocks()
            .columns(gains.blocks(), GainChart.byPeople(view, plan, aim).stream().toList()),
        presenter.effectsOf(plan));
  }

  /** For the plan that improves as many as it can. */
  Block overall() {
    List<Presenter<?>> measured = Presenters.measured(view);
    BlockListBuilder gains = view.newBlocks().add(Block.lead(size() + " " + allGains()));
    List<String> failed =
        measured.stream()
            .filter(presenter -> presenter.status(plan) == Status.FAILED)
            .map(presenter -> words.inSentence(presenter.wording("name")))
            .toList();
    if (!failed.isEmpty()) {
      gains.text("plan.fails", failed.size(), words.list(failed));
    }
    return finish(
        view.newBlocks().columns(gains.blocks(), PlanFigures.price(view, plan)),
        measured.stream().flatMap(p -> p.effectsOf(plan).stream()).toList());
  }

  private String allGains() {
    List<String> better = PlanFigures.gains(view, PlanFigures.headlines(view), plan);
    return better.isEmpty()
        ? words.say("plan.gain-tiny")
        : words.say("plan.gain", words.list(better));
  }

  private Block finish(BlockListBuilder blocks, List<Block> effects) {

    List<Cell> links =
        new ArrayList<>(
            view.mapLink(
                words.say("plan.on-map"), MapView.of(plan.id()).comparedWith(view.audited().id())));
    links.add(Cell.link(words.say("plan.files"), "#downloads").toned("screen-only", ""));
    List<Block> tables = new ArrayList<>(PlanFigures.sideEffects(view, plan));
    tables.addAll(effects);
    blocks
        .fold(words.say("plan.effects"), view.newBlocks().beside(tables).blocks())
        .fold(words.say("plan.moves", plan.moves().size()), moves())
        .links(links);
    return new Block.Panel(
        "plan-" + plan.id(),
        "adoptable",
        words.say("plan.tag.adoptable"),
        view.title(plan),
        blocks.blocks());
  }

  private List<Block> moves() {
    Units units = view.study().units();
    boolean counts = view.study().settings().publishUnitCounts();
    // An order by size would itself say something about withheld counts.
    Comparator<Move> order =
        Comparator.comparingDouble(move -> counts ? -units.people(move.unit()) : move.unit());
    int most = plan.moves().size() <= FEW_MOVES ? FEW_MOVES : SAMPLE_MOVES;
    List<Move> listed = plan.moves().stream().sorted(order).limit(most).toList();
    MapView map = MapView.of(plan.id()).comparedWith(view.audited().id());
    Table table =
        Table.of(words.say("plan.moves-table"), listed)
            .cells(
                words.say("plan.unit"),
                move ->
                    view.onMap(units.name(move.unit()), map.selectingUnit(units.id(move.unit()))))
            .text(words.say("plan.from"), move -> district(move.from()))
            .text(words.say("plan.to"), move -> district(move.to()))
            .optional(
                words.say("report.column.people"),
                words,
                NumberStyle.COUNT,
                move ->
                    counts ? OptionalDouble.of(units.people(move.unit())) : OptionalDouble.empty())
            .build();
    BlockListBuilder blocks = view.newBlocks().add(table);
    if (listed.size() < plan.moves().size()) {
      blocks.note(
          counts ? "plan.largest-moves" : "plan.first-moves",
          listed.size(),
          plan.file("moves.csv"));
    }
    return blocks.blocks();
  }

  private String district(int index) {
    return view.districtName(plan.sites().get(index).id());
  }
}
