package org.plumbline.report.page.section;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.finding.Card;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.yardstick.Yardstick;

/** The section on one criterion. Its technical notes are collapsed with the formula. */
public record CriterionSection(Card card, List<Block> blocks, List<Block> technicalNotes) {

  /** One for each criterion that ran. The others are among the cautions. */
  public static List<CriterionSection> all(AuditView view) {
    return Presenters.measured(view).stream().map(presenter -> of(view, presenter)).toList();
  }

  private static CriterionSection of(AuditView view, Presenter<?> presenter) {
    BlockListBuilder body = view.newBlocks();
    presenter
        .advisory()
        .ifPresentOrElse(
            why ->
                body.add(Block.caution(why))
                    .fold(view.say("report.advisory"), presenter.auditedDetail()),
            () -> body.addAll(presenter.auditedDetail()));
    List<Block> gains = gains(view, presenter);
    if (!gains.isEmpty()) {
      body.heading("plan.gains").addAll(gains);
    }
    BlockListBuilder technicalNotes =
        view.newBlocks()
            .add(Block.text(presenter.wording("standard")))
            .addAll(presenter.auditedTechnicalNotes())
            .add(Block.text(presenter.wording("limits")))
            .add(Block.note(presenter.wording("source")));
    return new CriterionSection(Card.of(view, presenter), body.blocks(), technicalNotes.blocks());
  }

  private static List<Block> gains(AuditView view, Presenter<?> presenter) {
    BlockListBuilder gains = view.newBlocks();
    String adoptable = PlanAttempt.adoptableId(presenter.id());
    view.audit()
        .plan(adoptable)
        .ifPresent(plan -> gains.add(new AdoptablePanel(view, plan).improving(presenter)));
    List<Block> yardsticks =
        presenter.yardsticks().stream()
            .flatMap(
                yardstick ->
                    view
                        .audit()
                        .plan(yardstick.planId())
                        .map(plan -> YardstickPanel.of(view, presenter, yardstick, plan))
                        .stream())
            .toList();
    List<String> ids =
        Stream.concat(Stream.of(adoptable), presenter.yardsticks().stream().map(Yardstick::planId))
            .toList();
    return gains.beside(yardsticks).addAll(Omissions.of(view, ids)).blocks();
  }
}
