package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.audit.PlanAudit;
import org.plumbline.model.GroupAllocation;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.change.MoversPrice;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;
import org.plumbline.report.page.yardstick.Yardstick;
import org.plumbline.report.page.yardstick.YardstickDescription;

/**
 * Writes up one of the papers' constructions, which shows what fair would be and is no proposal.
 */
final class YardstickPanel {
  private YardstickPanel() {}

  static Block of(AuditView view, Presenter<?> presenter, Yardstick yardstick, PlanAudit plan) {
    YardstickDescription description = yardstick.describer().apply(plan);
    boolean byGroup = plan.allocation() instanceof GroupAllocation;
    BlockListBuilder text =
        view.newBlocks()
            .text("plan.about." + plan.id())
            .add(Block.text(result(view, presenter.indicator(), plan)));
    BlockListBuilder blocks =
        view.newBlocks()
            .columns(
                text.blocks(),
                GainChart.byUnits(view, plan, presenter.indicator()).stream().toList())
            .addAll(description.findings());
    if (byGroup) {
      blocks.note("plan.by-group");
    }
    blocks.addAll(PlanFigures.caveats(view, plan));

    blocks.fold(
        view.say("plan.details"),
        view.newBlocks().addAll(presenter.effectsOf(plan)).addAll(description.working()).blocks());
    return new Block.Panel(
        "plan-" + plan.id(),
        "yardstick",
        view.say(byGroup ? "plan.tag.evidence" : "plan.tag.yardstick"),
        view.words().say(plan.title()),
        blocks.blocks());
  }

  private static String result(AuditView view, Indicator aim, PlanAudit plan) {
    Words words = view.words();
    List<String> sentences = new ArrayList<>();

    MeasureIndicators measureIndicators = new MeasureIndicators(view);
    List<Indicator> figures = new ArrayList<>(List.of(aim, measureIndicators.travel()));
    figures.addAll(
        PlanFigures.moving(
            view, List.of(measureIndicators.overflow()), plan, Indicator.Trend.WORSE));
    figures.stream()
        .flatMap(figure -> figure.change(words, view.audited(), plan).stream())
        .map(
            change ->
                words.say(
                    change.trend() == Indicator.Trend.SAME ? "plan.stays" : "plan.goes",
                    change.label(),
                    change.before(),
                    change.after()))
        .forEach(sentences::add);
    sentences.add(MoversPrice.inBrief(view, plan));
    sentences.addAll(CrowdingPrice.sentences(view, plan));
    return String.join(" ", sentences);
  }
}
