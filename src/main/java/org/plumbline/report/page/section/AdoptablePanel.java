package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.change.MoveList;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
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

  /** How much it moves, what it does for one criterion, and whether that is enough. */
  private String summary(Presenter<?> presenter) {
    List<String> sentences = new ArrayList<>(List.of(moves.size()));
    List<String> gains = PlanFigures.gains(view, List.of(presenter.indicator()), plan);
    if (!gains.isEmpty()) {
      sentences.add(words.say("plan.gain", words.list(gains)));
    } else if (plan.id().equals(PlanAttempt.adoptableId(presenter.id()))) {
      sentences.add(words.say("plan.gain-tiny"));
    }
    PlanFigures.verdict(view, presenter, plan).ifPresent(sentences::add);
    return String.join(" ", sentences);
  }

  /** For the plan that improves one criterion's figure. */
  Block improving(Presenter<?> presenter) {
    Indicator aim = presenter.indicator();
    BlockListBuilder gains = view.newBlocks().add(Block.lead(summary(presenter)));
    BoundWording.of(view, plan, aim)
        .ifPresent(proof -> gains.add(Block.text(proof)).addAll(new LimitList(view).ofProof()));
    GainChart.byPeople(view, plan, aim).ifPresent(gains::add);
    return finish(
        view.newBlocks().columns(gains.blocks(), PlanFigures.price(view, plan)),
        presenter.effectsOf(plan));
  }

  /** For the plan that improves as many as it can. */
  Block overall() {
    List<Presenter<?>> measured = Presenters.measured(view);
    BlockListBuilder gains = view.newBlocks().add(Block.lead(moves.size() + " " + allGains()));

    PlanPrice price = new PlanPrice(view, plan);
    return finish(
        view.newBlocks().columns(gains.addAll(price.table()).blocks(), price.text()),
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
    links.add(download("plan.files", "csv"));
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
