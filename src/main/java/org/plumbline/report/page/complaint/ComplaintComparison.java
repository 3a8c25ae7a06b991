package org.plumbline.report.page.complaint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.audit.complaint.ComplaintAppraisal;
import org.plumbline.criteria.Comparison;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.section.ElectoralComparison;
import org.plumbline.report.page.text.TrialWording;
import org.plumbline.report.page.view.AuditView;

/** Says whether a complaint is the plan's doing, and whether it survives other settings. */
public final class ComplaintComparison {
  private final AuditView view;
  private final Complaint complaint;
  private final ComplaintAppraisal appraisal;
  private final ComplaintFigures figures;
  private final BurdenComparison burden;
  private final ElectoralComparison electoral;

  public ComplaintComparison(AuditView view, FiledComplaint filed) {
    this.view = view;
    complaint = filed.complaint();
    appraisal = filed.appraisal();
    figures = new ComplaintFigures(view, complaint);
    burden = new BurdenComparison(view, filed);
    electoral = new ElectoralComparison(view, complaint);
  }

  /** A few words on each comparison, for a list; empty when there is none. */
  public String inBrief() {
    if (isBurden()) {
      return burden.inBrief().orElse("");
    }
    List<String> sentences = new ArrayList<>();
    appraisal
        .againstBaseline()
        .ifPresent(how -> sentences.add(view.say("complaint.brief.baseline." + key(how))));
    appraisal
        .againstNeutral()
        .ifPresent(how -> sentences.add(view.say("complaint.brief.neutral." + neutralKey(how))));
    electoral.otherPlans().ifPresent(sentences::add);
    fragility().ifPresent(sentences::add);
    return String.join(" ", sentences);
  }

  /** Absent when it holds under every setting tried. */
  public Optional<String> fragility() {
    return appraisal.failedTrials().stream()
        .findAny()
        .map(trial -> view.say("complaint.brief.fragile"));
  }

  /**
   * The compared plan that does most for these people, if it does better by more than the margin.
   */
  public Optional<String> betterPlan() {
    double own = appraisal.byPlan().getOrDefault(view.audited().id(), Double.NaN);
    double sign = complaint.basis().lowerIsBetter() ? -1 : 1;
    return appraisal.byPlan().entrySet().stream()
        .filter(other -> sign * (other.getValue() - own) > complaint.basis().margin())
        .max(Comparator.comparingDouble(other -> sign * other.getValue()))
        .map(
            other ->
                view.say(
                    "complaint.no-remedy.elsewhere",
                    view.quoted(view.audit().plan(other.getKey()).orElseThrow()),
                    show(other.getValue()),
                    show(own)));
  }

  /** The figure under each plan, beside what may be concluded from it. */
  public List<Block> inFull() {
    if (isBurden()) {
      return burden.inFull();
    }
    BlockListBuilder text = view.newBlocks().add(Block.text(String.join(" ", conclusions())));
    sensitivity().ifPresent(text::add);
    BlockListBuilder section = view.newBlocks().columns(List.of(byPlan()), text.blocks());
    if (appraisal.againstNeutral().isPresent()) {
      section.note("complaint.neutral.meaning");
    }
    electoral.seats().ifPresent(seats -> section.text("complaint.seats.limits", seats));
    return section.blocks();
  }

  private List<String> conclusions() {
    List<String> sentences = new ArrayList<>();
    String baseline = view.quoted(view.audit().baseline());
    sentences.add(
        appraisal
            .againstBaseline()
            .map(how -> view.say("complaint.baseline." + key(how), baseline))
            .orElseGet(() -> view.say("complaint.baseline.none")));
    electoral.otherPlans().ifPresent(sentences::add);
    String unscored = electoral.seats().isPresent() ? "unscored" : "none";
    sentences.add(
        view.say(
            "complaint.neutral."
                + appraisal.againstNeutral().map(this::neutralKey).orElse(unscored)));
    if (appraisal.neutralToo()) {
      sentences.add(view.say("complaint.neutral.too"));
    }
    if (appraisal.byPlan().size() > 1) {
      if (!appraisal.isWorseThanBaseline() && !appraisal.isWorseThanNeutral()) {
        sentences.add(view.say("complaint.not-shown"));
      }
      sentences.add(view.say("complaint.margin", figures.margin()));
    }
    return sentences;
  }

  /** The audited plan is {@code same} also when it differs from some neutral plans but not all. */
  private String neutralKey(Comparison how) {
    double own = appraisal.byPlan().getOrDefault(view.audited().id(), 0.0);
    boolean differs =
        view.audit().neutralPlans().stream()
            .anyMatch(
                plan ->
                    Math.abs(appraisal.byPlan().getOrDefault(plan.id(), own) - own)
                        > complaint.basis().margin());
    return how == Comparison.SAME && differs ? "mixed" : key(how);
  }

  private Optional<Block> sensitivity() {
    List<ComplaintAppraisal.Trial> all = appraisal.sensitivity().orElse(List.of());
    if (appraisal.failedTrials().isEmpty()) {
      String key =
          complaint.grounds() == Complaint.Grounds.IMPROVEMENT
              ? "complaint.robust.improvement"
              : "complaint.robust";
      return all.isEmpty() ? Optional.empty() : Optional.of(Block.text(view.say(key, all.size())));
    }
    List<SensitivityTrial> trials =
        Objects.requireNonNull(view.audit().appraisals().get(complaint.kind().id()))
            .sensitivity()
            .orElseThrow();
    List<SensitivityTrial> failed =
        IntStream.range(0, all.size())
            .filter(index -> !all.get(index).stands())
            .mapToObj(trials::get)
            .toList();
    String key =
        failed.stream().anyMatch(trial -> trial.setting() == SensitivityTrial.Setting.BETA)
            ? "complaint.fragile.search"
            : "complaint.fragile";
    return Optional.of(
        Block.caution(view.say(key, new TrialWording(view.words()).settings(failed))));
  }

  private Table byPlan() {
    return Table.of(
            figures.label(complaint.basis().figure()), List.copyOf(appraisal.byPlan().entrySet()))
        .text(
            view.say("complaint.plan"), row -> title(view.audit().plan(row.getKey()).orElseThrow()))
        .add(figures.column("method.value"), row -> Optional.of(Cell.of(show(row.getValue()))))
        .build();
  }

  private String title(PlanAudit plan) {
    if (view.isAudited(plan)) {
      return view.markedTitle(plan);
    }
    return view.say(
        plan.kind() == PlanKind.INPUT ? "complaint.plan.baseline" : "complaint.plan.neutral",
        plan.title());
  }

  private String show(double value) {
    return figures.show(complaint.basis().figure(), value);
  }

  private boolean isBurden() {
    return complaint.grounds() == Complaint.Grounds.BURDEN;
  }

  private static String key(Comparison how) {
    return how.name().toLowerCase(Locale.ROOT);
  }
}
