package org.plumbline.report.page.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.criteria.Comparison;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.TrialWording;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;

/** Words how one finding stands to the neutral plans, and whether other settings change it. */
public final class AppraisalWording {
  private final AuditView view;
  private final Words words;
  private final Presenter<?> presenter;
  private final Optional<FindingAppraisal> appraisal;

  AppraisalWording(AuditView view, Presenter<?> presenter) {
    this.view = view;
    this.presenter = presenter;
    words = view.words();
    // An advisory figure has no verdict to lose, and is neither better nor worse for being low.
    appraisal =
        Optional.ofNullable(view.audit().appraisals().get(presenter.id()))
            .filter(unused -> presenter.advisory().isEmpty());
  }

  /** The settings under which the verdict is another; absent when there are none. */
  public Optional<String> flips() {
    Map<String, List<SensitivityTrial>> byVerdict =
        differing().stream()
            .collect(Collectors.groupingBy(this::verdict, LinkedHashMap::new, Collectors.toList()));
    return byVerdict.entrySet().stream()
        .map(
            each ->
                words.say(
                    "measures.trial.flips",
                    each.getKey(),
                    new TrialWording(words).settings(each.getValue())))
        .reduce((first, second) -> first + " " + second)
        .map(flips -> reachUsed().map(used -> flips + " " + used).orElse(flips));
  }

  /** The audit's own travel limit, where another one changes the verdict. */
  private Optional<String> reachUsed() {
    return view.audited().measures().reach().stream()
        .filter(
            unused ->
                differing().stream()
                    .anyMatch(trial -> trial.setting() == SensitivityTrial.Setting.REACH))
        .mapToObj(
            reach -> words.say("measures.trial.reach-used", words.show(NumberStyle.TRAVEL, reach)))
        .findFirst();
  }

  /** Every setting tried, folded under a line that says how many change the verdict. */
  public List<Block> sensitivity() {
    List<SensitivityTrial> trials =
        appraisal.flatMap(FindingAppraisal::sensitivity).orElse(List.of());
    if (trials.isEmpty()) {
      return List.of();
    }
    Table table =
        Table.of(words.say("measures.trial.table"), trials)
            .text(
                words.say("measures.trial.setting"),
                trial -> new TrialWording(words).settings(List.of(trial)))
            .text(words.say("measures.trial.verdict"), this::verdict)
            .build();
    return List.of(
        new Block.Fold(
            words.say("measures.trial.open", trials.size(), differing().size()), List.of(table)));
  }

  /** The headline figure beside the neutral plans'; absent when none has it. */
  public Optional<String> againstNeutral() {
    Indicator figure = presenter.indicator();
    List<String> others =
        view.audit().neutralPlans().stream()
            .flatMapToDouble(plan -> figure.of(plan).stream())
            .mapToObj(value -> words.show(figure.style(), value))
            .toList();
    return appraisal
        .flatMap(FindingAppraisal::againstNeutral)
        .map(
            standing ->
                words.say(
                    "measures.neutral."
                        + (isMixed() ? "mixed" : standing.name().toLowerCase(Locale.ROOT)),
                    words.inSentence(figure.label()),
                    words.show(figure.style(), figure.of(view.audited()).orElseThrow()),
                    words.list(others)));
  }

  /** Whether it stands one way to one neutral plan and otherwise to the other. */
  private boolean isMixed() {
    Indicator figure = presenter.indicator();
    double own = figure.of(view.audited()).orElseThrow();
    double margin = appraisal.orElseThrow().margin();
    return view.audit().neutralPlans().stream()
            .flatMap(plan -> Comparison.of(own, figure.of(plan).stream(), true, margin).stream())
            .distinct()
            .count()
        > 1;
  }

  private List<SensitivityTrial> differing() {
    Optional<Finding> audited = Optional.ofNullable(view.audited().findings().get(presenter.id()));
    return appraisal
        .flatMap(each -> audited.map(finding -> each.differingFrom(finding.verdict())))
        .orElse(List.of());
  }

  private String verdict(SensitivityTrial trial) {
    return words.say("report.status." + presenter.status(trial.finding()).key());
  }
}
