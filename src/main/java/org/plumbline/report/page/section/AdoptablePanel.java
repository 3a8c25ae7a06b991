package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.change.MoveList;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Writes up a plan within the audit's limits: what it gains, at what price, and what none can. */
public final class AdoptablePanel {

  private final AuditView view;
  private final Words words;
  private final PlanAudit plan;
  private final MoveList moves;

  public AdoptablePanel(AuditView view, PlanAudit plan) {
    this.view = view;
    this.words = view.words();
    this.plan = plan;
    moves = new MoveList(view, plan);
  }

  /** For the plan that improves one criterion's figure. */
  Block improving(Presenter<?> presenter) {
    Indicator aim = presenter.indicator();
    return asRepeat(List.of(aim), bound(aim)).orElseGet(() -> inFull(presenter, aim));
  }

  private Block inFull(Presenter<?> presenter, Indicator aim) {
    String verdict = PlanFigures.verdict(view, presenter, plan).map(text -> " " + text).orElse("");
    return priced(
        view.newBlocks()
            .add(Block.lead(movesAndGains(List.of(aim)) + verdict))
            .addAll(boundAndCurve(aim)),
        presenter.effectsOf(plan));
  }

  /** For the plan that improves as many as it can. Its price already names those who lose. */
  Block overall() {
    return asRepeat(PlanFigures.headlines(view), List.of()).orElseGet(this::overallInFull);
  }

  private Block overallInFull() {
    BlockListBuilder gains =
        view.newBlocks().add(Block.lead(movesAndGains(PlanFigures.headlines(view))));
    PlanPrice price = new PlanPrice(view, plan);
    return finish(
        view.newBlocks().columns(gains.addAll(price.table()).blocks(), price.text()), List.of());
  }

  /** The panel, with the plan's whole price beside these gains. */
  Block priced(BlockListBuilder gains, List<Block> effects) {
    return finish(view.newBlocks().columns(gains.blocks(), PlanFigures.price(view, plan)), effects);
  }

  String movesAndGains(List<Indicator> aims) {
    return moves.size() + " " + gains(aims);
  }

  String gains(List<Indicator> aims) {
    List<String> better = PlanFigures.gains(view, aims, plan);
    return better.isEmpty()
        ? words.say("plan.gain-tiny")
        : words.say("plan.gain", words.list(better));
  }

  List<Block> boundAndCurve(Indicator aim) {
    BlockListBuilder blocks = view.newBlocks().addAll(bound(aim));
    GainChart.byPeople(view, plan, aim).ifPresent(blocks::add);
    return blocks.blocks();
  }

  List<Block> bound(Indicator aim) {
    BlockListBuilder blocks = view.newBlocks();
    BoundWording.of(view, plan, aim)
        .ifPresent(proof -> blocks.add(Block.text(proof)).addAll(new LimitList(view).ofProof()));
    return blocks.blocks();
  }

  /**
   * A pointer to an earlier plan that assigns every unit alike; absent if there is none. The proof
   * and any caveat of this plan's own stay, since the other's panel does not give them.
   */
  Optional<Block> asRepeat(List<Indicator> aims, List<Block> proof) {
    return view.plans(PlanKind.ADOPTABLE).stream()
        .takeWhile(other -> !other.id().equals(plan.id()))
        .filter(
            other ->
                other.allocation().equals(plan.allocation()) && other.sites().equals(plan.sites()))
        .findFirst()
        .map(first -> repeat(first, PlanFigures.gains(view, aims, plan), proof));
  }

  private Block repeat(PlanAudit first, List<String> gains, List<Block> proof) {
    String name = view.quoted(first);
    List<Block> caveats = new ArrayList<>(PlanFigures.caveats(view, plan));
    caveats.removeAll(PlanFigures.caveats(view, first));
    return panel(
        view.newBlocks()
            .text(gains.isEmpty() ? "plan.same" : "plan.same.gain", name, words.list(gains))
            .links(List.of(Cell.link(words.say("plan.same.link", name), "#plan-" + first.id())))
            .addAll(proof)
            .addAll(caveats)
            .links(downloads()));
  }

  private Block finish(BlockListBuilder blocks, List<Block> effects) {

    List<Cell> links =
        new ArrayList<>(
            view.mapLink(
                words.say("plan.on-map"), MapView.of(plan.id()).comparedWith(view.audited().id())));
    links.addAll(downloads());
    blocks
        .fold(words.say("plan.effects"), view.newBlocks().beside(effects).blocks())
        .fold(moves.title(), moves.blocks())
        .links(links);
    return panel(blocks);
  }

  private Block panel(BlockListBuilder blocks) {
    return new Block.Panel(
        "plan-" + plan.id(),
        "adoptable",
        words.say("plan.tag.adoptable"),
        view.title(plan),
        blocks.blocks());
  }

  private List<Cell> downloads() {
    List<Cell> links = new ArrayList<>();
    // The shares in a split plan's file would give exact sizes, so that file may be private.
    if (plan.allocation() instanceof Assignment
        || !view.study().settings().withholdsSmallCounts()) {
      links.add(download("plan.files", "csv"));
    }
    if (!plan.moves().isEmpty()) {
      links.add(download("plan.moves-file", "named-moves.csv"));
    }
    return links;
  }

  private Cell download(String key, String ending) {
    return Cell.link(words.say(key), plan.file(ending)).toned("download", "");
  }
}
