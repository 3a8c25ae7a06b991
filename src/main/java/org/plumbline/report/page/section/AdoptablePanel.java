package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.audit.PlanAudit;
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

/** Writes up a plan that a board could adopt: what it gains, at what price, and what none can. */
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
    String verdict = PlanFigures.verdict(view, presenter, plan).map(text -> " " + text).orElse("");
    return priced(
        view.newBlocks()
            .add(Block.lead(movesAndGains(List.of(aim)) + verdict))
            .addAll(boundAndCurve(aim)),
        presenter.effectsOf(plan));
  }

  /** For the plan that improves as many as it can. Its price already names those who lose. */
  Block overall() {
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
    BlockListBuilder blocks = view.newBlocks();
    BoundWording.of(view, plan, aim)
        .ifPresent(proof -> blocks.add(Block.text(proof)).addAll(new LimitList(view).ofProof()));
    GainChart.byPeople(view, plan, aim).ifPresent(blocks::add);
    return blocks.blocks();
  }

  private Block finish(BlockListBuilder blocks, List<Block> effects) {

    List<Cell> links =
        new ArrayList<>(
            view.mapLink(
                words.say("plan.on-map"), MapView.of(plan.id()).comparedWith(view.audited().id())));
    // The shares in a split plan's file would give exact sizes, so that file may be private.
    if (plan.allocation() instanceof Assignment
        || !view.study().settings().withholdsSmallCounts()) {
      links.add(download("plan.files", "csv"));
    }
    if (!plan.moves().isEmpty()) {
      links.add(download("plan.moves-file", "named-moves.csv"));
    }
    blocks
        .fold(words.say("plan.effects"), view.newBlocks().beside(effects).blocks())
        .fold(moves.title(), moves.blocks())
        .links(links);
    return new Block.Panel(
        "plan-" + plan.id(),
        "adoptable",
        words.say("plan.tag.adoptable"),
        view.title(plan),
        blocks.blocks());
  }

  private Cell download(String key, String ending) {
    return Cell.link(words.say(key), plan.file(ending)).toned("download", "");
  }
}
