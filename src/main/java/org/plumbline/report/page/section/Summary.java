package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/** The few sentences under the cards that a reader with two minutes needs besides. */
public final class Summary {
  private final AuditView view;
  private final Words words;
  private final List<Cell> points = new ArrayList<>();

  private Summary(AuditView view) {
    this.view = view;
    words = view.words();
  }

  /** Each links to the section that bears it out. */
  public static List<Cell> of(AuditView view) {
    Summary summary = new Summary(view);
    VotingSection.summary(view).ifPresent(text -> summary.points.add(Cell.link(text, "#votes")));
    summary.addChange();
    PlansSideBySide.summary(view).ifPresent(text -> summary.points.add(Cell.link(text, "#plans")));
    summary.addBestAlternative();
    return summary.points;
  }

  private void addChange() {
    MeasureIndicators measureIndicators = new MeasureIndicators(view);
    List<String> sentences = new ArrayList<>();
    view.baseline().ifPresent(first -> sentences.add(moved(first)));
    for (Indicator figure : List.of(measureIndicators.travel(), measureIndicators.overflow())) {
      figure
          .change(words, view.baseline().orElse(view.audited()), view.audited())
          .map(
              change ->
                  words.say(
                      change.trend() == Indicator.Trend.SAME ? "plan.is" : "plan.goes",
                      words.inSentence(change.label()),
                      change.before(),
                      change.after()))
          .ifPresent(sentences::add);
    }
    if (!sentences.isEmpty()) {
      String section = view.baseline().isPresent() ? "#plans" : "#sizes";
      points.add(Cell.link(String.join(" ", sentences), section));
    }
  }

  private String moved(PlanAudit baseline) {
    return baseline.moved() > 0
        ? words.say("report.brief.moved", words.share(baseline.moved()), baseline.title())
        : words.say("report.brief.unmoved", baseline.title());
  }

  private void addBestAlternative() {
    view.audit()
        .plan(PlanAttempt.OVERALL)
        .or(() -> view.plans(PlanKind.ADOPTABLE).stream().findFirst())
        .ifPresent(this::addAlternative);
  }

  /** Gives the figures when there is one gain, and only names the criteria when there are more. */
  private void addAlternative(PlanAudit plan) {
    List<Presenter<?>> improved =
        Presenters.measured(view).stream().filter(each -> !gains(each, plan).isEmpty()).toList();
    if (improved.isEmpty()) {
      return;
    }
    List<String> names =
        improved.stream().map(each -> words.inSentence(each.wording("name"))).toList();
    String gains =
        improved.size() == 1
            ? words.list(gains(improved.get(0), plan))
            : words.say("report.brief.improves", words.list(names));
    String text =
        words.say("report.brief.better", plan.moves().size(), words.share(plan.moved()), gains);
    points.add(Cell.link(text, "#plan-" + plan.id()));
  }

  private List<String> gains(Presenter<?> presenter, PlanAudit plan) {
    return PlanFigures.gains(view, List.of(presenter.indicator()), plan);
  }
}
