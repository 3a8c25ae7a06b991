package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.section.GivenPlanRanking;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** The best of the plans that the study gives, for when none was computed. */
final class GivenOptions {
  private final AuditView view;
  private final Words words;
  private final GivenPlanRanking ranking;

  GivenOptions(AuditView view) {
    this.view = view;
    words = view.words();
    ranking = new GivenPlanRanking(view);
  }

  List<Statement> statements() {
    if (!ranking.canCompare()) {
      return List.of();
    }
    List<Statement> statements = new ArrayList<>();
    for (PlanAudit plan : ranking.unbeaten()) {
      ranking.bestAt(plan).stream()
          .filter(aim -> ranking.compare(aim, plan, view.audited()) > 0)
          .findFirst()
          .map(best -> describe(plan, best))
          .ifPresent(
              text ->
                  statements.add(
                      statements.isEmpty()
                          ? Statement.essential(text)
                          : Statement.supporting(text)));
    }
    if (statements.isEmpty()) {
      statements.add(Statement.essential(words.say("opening.options.none")));
    }
    return statements;
  }

  private String describe(PlanAudit plan, Indicator best) {
    String leads =
        words.say(
            "opening.options.best",
            Names.plan(view, plan),
            words.inSentence(best.label()),
            words.show(best.style(), best.of(plan).orElseThrow()));
    String moving =
        plan.change()
            .map(change -> words.say("opening.options.moving", leads, words.share(change.moved())))
            .orElse(leads);
    List<String> worse =
        ranking.aims().stream()
            .filter(aim -> ranking.compare(aim, plan, view.audited()) < 0)
            .map(aim -> words.inSentence(aim.label()))
            .toList();
    return words.say("opening.options.price", moving, worse.size(), words.list(worse));
  }
}
