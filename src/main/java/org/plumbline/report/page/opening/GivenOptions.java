package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.report.page.section.GivenPlanRanking;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** The best of the plans that the study gives, for when none was computed. */
final class GivenOptions {
  private static final int MOST_COSTS = 2;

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
    Map<String, String> byPlan = new LinkedHashMap<>();
    List<PlanAudit> unbeaten = ranking.unbeaten();
    for (PlanAudit plan : unbeaten) {
      gain(plan, ranking.bestAt(plan))
          .ifPresent(best -> byPlan.put(plan.id(), describe("opening.options.best", plan, best)));
    }
    List<String> texts = new ArrayList<>(byPlan.values());
    // Plans that are best at one thing mostly have a price, so one that has none comes second.
    List<PlanAudit> beating = ranking.beating(view.audited());
    if (beating.stream().noneMatch(plan -> byPlan.containsKey(plan.id()))) {
      unbeaten.stream()
          .filter(beating::contains)
          .flatMap(
              plan ->
                  gain(plan, ranking.merits()).stream()
                      .map(aim -> describe("opening.options.better", plan, aim)))
          .findFirst()
          .ifPresent(text -> texts.add(Math.min(1, texts.size()), text));
    }
    if (texts.isEmpty()) {
      return List.of(Statement.essential(words.say("opening.options.none")));
    }
    return Stream.concat(
            Stream.of(Statement.essential(texts.get(0))),
            texts.stream().skip(1).map(Statement::supporting))
        .toList();
  }

  /**
   * The first of these figures, other than the share moved, on which it betters the audited plan.
   */
  private Optional<Indicator> gain(PlanAudit plan, List<Indicator> figures) {
    return figures.stream()
        .filter(ranking.merits()::contains)
        .filter(aim -> ranking.compare(aim, plan, view.audited()) > 0)
        .findFirst();
  }

  private String describe(String key, PlanAudit plan, Indicator best) {
    String leads =
        words.say(key, Names.plan(view, plan), figure(best, plan), ranking.plans().size());
    String moving =
        plan.change()
            .map(change -> words.say("opening.options.moving", leads, words.share(change.moved())))
            .orElse(leads);
    List<String> worse =
        ranking.merits().stream()
            .filter(aim -> ranking.compare(aim, plan, view.audited()) < 0)
            .map(aim -> words.inSentence(aim.label()))
            .toList();
    return key.endsWith("best") && ranking.beating(view.audited()).contains(plan)
        ? words.say("opening.options.beats", moving)
        : words.say("opening.options.price", moving, worse.size(), words.list(worse, MOST_COSTS));
  }

  /**
   * With the audited plan's beside it. An index would tell a reader nothing, so it has no value.
   */
  private String figure(Indicator aim, PlanAudit plan) {
    String label = words.inSentence(aim.label());
    Indicator.Change change = aim.change(words, view.audited(), plan).orElseThrow();
    return aim.style() == NumberStyle.INDEX
        ? label
        : words.say("opening.options.figure", label, change.after(), change.before());
  }
}
