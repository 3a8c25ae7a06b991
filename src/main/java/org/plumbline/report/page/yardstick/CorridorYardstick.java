package org.plumbline.report.page.yardstick;

import java.util.Locale;
import org.plumbline.criteria.local.corridor.IdealDetails;
import org.plumbline.report.page.block.Passage;
import org.plumbline.report.page.text.Style;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Tells how a line or ring was divided so that no community is cut out. */
final class CorridorYardstick {
  private CorridorYardstick() {}

  static Account of(AuditView view, IdealDetails details) {
    Words words = view.words();
    String construction = details.construction().name().toLowerCase(Locale.ROOT);
    Passage findings =
        view.passage()
            .text(
                "yardstick.corridor." + construction,
                details.districts(),
                view.audited().measures().districts());
    Passage working = view.passage();
    details
        .uniformBeta()
        .ifPresent(
            beta -> working.text("yardstick.corridor.uniform", words.show(Style.INDEX, beta)));
    details
        .leastBeta()
        .ifPresent(beta -> working.text("yardstick.corridor.least", words.show(Style.INDEX, beta)));
    return new Account(findings.blocks(), working.blocks());
  }
}
