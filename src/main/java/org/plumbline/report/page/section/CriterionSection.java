package org.plumbline.report.page.section;

import java.util.List;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.finding.AppraisalWording;
import org.plumbline.report.page.finding.Card;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;

/** The section on one criterion. Its technical notes are collapsed with the formula. */
public record CriterionSection(Card card, List<Block> blocks, List<Block> technicalNotes) {

  /** One for each criterion that ran. The others are among the cautions. */
  public static List<CriterionSection> all(AuditView view) {
    return Presenters.measured(view).stream().map(presenter -> of(view, presenter)).toList();
  }

  private static CriterionSection of(AuditView view, Presenter<?> presenter) {
    BlockListBuilder body = view.newBlocks();
    AppraisalWording appraisal = presenter.appraisal();
    appraisal.flips().map(Block::lead).ifPresent(body::add);
    appraisal.againstNeutral().map(Block::text).ifPresent(body::add);
    if (!presenter.auditedAssumptions().isEmpty()) {
      body.add(Block.note(String.join(" ", presenter.auditedAssumptions())));
    }
    presenter
        .advisory()
        .ifPresentOrElse(
            why ->
                body.add(Block.caution(why))
                    .fold(view.say("report.advisory"), presenter.auditedDetail()),
            () -> body.addAll(presenter.auditedDetail()));
    body.addAll(appraisal.sensitivity())
        .addAll(adoptable(view, presenter))
        .addAll(yardsticks(view, presenter));
    BlockListBuilder technicalNotes =
        view.newBlocks()
            .addAll(presenter.auditedTechnicalNotes())
            .add(Block.text(presenter.wording("limits")))
            .add(Block.note(presenter.wording("source")));
    return new CriterionSection(Card.of(view, presenter), body.blocks(), technicalNotes.blocks());
  }

  private static List<Block> adoptable(AuditView view, Presenter<?> presenter) {
    String id = PlanAttempt.adoptableId(presenter.id());
    return view.audit()
        .plan(id)
        .map(
            plan ->
                view.newBlocks()
                    .heading("plan.gains")
                    .add(new AdoptablePanel(view, plan).improving(presenter))
                    .blocks())
        .orElseGet(() -> Omissions.of(view, List.of(id)));
  }

  /** They are no proposals, so only an expert needs them. */
  private static List<Block> yardsticks(AuditView view, Presenter<?> presenter) {
    List<Block> panels =
        presenter.yardsticks().stream()
            .flatMap(
                yardstick ->
                    view
                        .audit()
                        .plan(yardstick.planId())
                        .map(plan -> YardstickPanel.of(view, presenter, yardstick, plan))
                        .stream())
            .toList();
    return view.newBlocks()
        .fold(view.say("yardstick.open", panels.size()), view.newBlocks().beside(panels).blocks())
        .blocks();
  }
}
