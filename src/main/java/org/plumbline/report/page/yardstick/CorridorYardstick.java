package org.plumbline.report.page.yardstick;

import java.util.Locale;
import org.plumbline.criteria.local.corridor.IdealPartitionDetails;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Describes how a line or ring was divided so that it has no deviating group. */
public final class CorridorYardstick {
  private CorridorYardstick() {}

  public static Yardstick of(AuditView view) {
    return Yardstick.of(
        "ideal-local-fairness",
        IdealPartitionDetails.class,
        (plan, details) -> describe(view, details));
  }

  private static YardstickDescription describe(AuditView view, IdealPartitionDetails details) {
    Words words = view.words();
    String construction = details.construction().name().toLowerCase(Locale.ROOT);
    BlockListBuilder findings =
        view.newBlocks()
            .text(
                "yardstick.corridor." + construction,
                details.districts(),
                view.audited().measures().districts());
    BlockListBuilder working = view.newBlocks();
    details
        .uniformBeta()
        .ifPresent(
            beta ->
                working.text("yardstick.corridor.uniform", words.show(NumberStyle.INDEX, beta)));
    details
        .leastBeta()
        .ifPresent(
            beta -> working.text("yardstick.corridor.least", words.show(NumberStyle.INDEX, beta)));
    return new YardstickDescription(findings.blocks(), working.blocks());
  }
}
