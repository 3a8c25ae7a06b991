package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.audit.adoptable.SeatsPlan;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.audit.board.PairingPlan;
import org.plumbline.criteria.PlanAttempt;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.Message;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.board.BoardIndicators;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.finding.Status;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/** What the board could do instead: how much that gains, who bears it, and what still fails. */
final class RemedyAnswer {
  /** An adoptable plan, and a criterion whose figure it visibly improves. */
  private record Gain(PlanAudit plan, Presenter<?> presenter, Indicator.Change change) {}

  private final AuditView view;
  private final Words words;
  private final List<Presenter<?>> measured;

  RemedyAnswer(AuditView view) {
    this.view = view;
    words = view.words();
    measured = Presenters.measured(view);
  }

  /**
   * Prefers a plan that helps on {@code criterion}, which the opening has just found fault with.
   */
  Draft draft(String criterion) {
    return BurdenRemedy.of(view)
        .map(this::lessBurden)
        .or(this::lessCrowding)
        .orElseGet(() -> forCriterion(criterion));
  }

  private Draft lessBurden(BurdenRemedy remedy) {
    PlanAudit plan = remedy.plan();
    return Draft.of(
        Question.REMEDY,
        "plan-" + plan.id(),
        Statement.essential(
            Statement.join(remedy.sentences(), losers(plan), failures(plan, true)),
            Statement.join(remedy.sentences(), failures(plan, false))));
  }

  /** For a study with no groups. The best of the given plans follow, where there is room. */
  private Optional<Draft> lessCrowding() {
    Optional<PlanAudit> found =
        view.audit().plan(SeatsPlan.ID).filter(unused -> view.study().units().groups().size() == 0);
    return found.flatMap(
        plan ->
            Stream.of(
                    new MeasureIndicators(view).overflow(),
                    new BoardIndicators(view)
                        .sitesOutsideBand()
                        .named(words.say("plan.outside-band")))
                .flatMap(aim -> aim.change(words, view.audited(), plan).stream())
                .filter(change -> change.trend() == Indicator.Trend.BETTER)
                .findFirst()
                .map(change -> lessCrowding(plan, change)));
  }

  private Draft lessCrowding(PlanAudit plan, Indicator.Change change) {
    List<Statement> statements = new ArrayList<>();
    statements.add(
        Statement.essential(
            describe(plan, change, true, true), describe(plan, change, true, false)));
    new GivenOptions(view)
        .statements().stream()
            .map(each -> new Statement(Statement.Weight.SUPPORTING, each.wordings()))
            .forEach(statements::add);
    return new Draft(Question.REMEDY, "plan-" + plan.id(), statements);
  }

  private Draft forCriterion(String criterion) {
    List<Statement> statements = new ArrayList<>();
    Optional<Gain> gain = bestGain(criterion);
    if (view.study().kind() == StudyKind.ELECTIONS) {
      SeatsAnswer.of(view).flatMap(SeatsAnswer::usualAlternative).ifPresent(statements::add);
    } else if (gain.isEmpty()) {
      statements.addAll(new GivenOptions(view).statements());
    }
    Statement.Weight weight =
        statements.isEmpty() ? Statement.Weight.ESSENTIAL : Statement.Weight.SUPPORTING;
    if (gain.isPresent()) {
      statements.add(
          new Statement(weight, List.of(describe(gain.get(), true), describe(gain.get(), false))));
    } else if (statements.isEmpty() || !measured.isEmpty()) {
      statements.add(new Statement(weight, List.of(words.say(whyNone()))));
    }
    return new Draft(
        Question.REMEDY, gain.map(each -> "plan-" + each.plan().id()).orElse("plans"), statements);
  }

  private String whyNone() {
    if (!view.audit().scope().adoptable()) {
      return "opening.remedy.not-sought";
    }
    if (Stream.of(BurdenPlan.ID, PairingPlan.ID, SeatsPlan.ID)
        .anyMatch(id -> view.audit().plan(id).isPresent())) {
      return "opening.remedy.other-aims";
    }
    return view.audit().limits().isEmpty()
        ? "opening.remedy.not-computed"
        : "opening.remedy.not-found";
  }

  private Optional<Gain> bestGain(String criterion) {
    List<Gain> gains = new ArrayList<>();
    for (PlanAudit plan : view.plans(PlanKind.ADOPTABLE)) {
      // These two break the usual limits, which a sentence about one figure would not disclose.
      if (List.of(BurdenPlan.ID, PairingPlan.ID).contains(plan.id())) {
        continue;
      }
      for (Presenter<?> presenter : measured) {
        presenter
            .indicator()
            .change(words, view.audited(), plan)
            .filter(change -> change.trend() == Indicator.Trend.BETTER)
            .ifPresent(change -> gains.add(new Gain(plan, presenter, change)));
      }
    }
    // The overall plan worsens no criterion's figure, so it comes first where its gain is real.
    return gains.stream()
        .min(
            Comparator.comparing((Gain gain) -> !exceedsMargin(gain))
                .thenComparing(gain -> !gain.presenter().id().equals(criterion))
                .thenComparing(gain -> !fails(gain.presenter(), view.audited()))
                .thenComparing(gain -> !gain.plan().id().equals(PlanAttempt.OVERALL))
                .thenComparing(
                    gain ->
                        !gain.plan().id().equals(PlanAttempt.adoptableId(gain.presenter().id()))));
  }

  private boolean exceedsMargin(Gain gain) {
    Indicator figure = gain.presenter().indicator();
    FindingAppraisal appraisal = view.audit().appraisals().get(gain.presenter().id());
    return appraisal != null
        && Math.abs(figure.of(gain.plan()).orElseThrow() - figure.of(view.audited()).orElseThrow())
            > appraisal.margin();
  }

  private String describe(Gain gain, boolean inFull) {
    boolean lower = gain.presenter().indicator().aim() == Indicator.Aim.LOWER;
    return describe(gain.plan(), gain.change(), lower, inFull);
  }

  private String describe(PlanAudit plan, Indicator.Change change, boolean lower, boolean inFull) {
    String achieves =
        words.say(
            lower ? "opening.remedy.lowers" : "opening.remedy.raises",
            Message.of(usesGroups(plan) ? "opening.remedy.by-group" : "opening.remedy.computed"),
            words.inSentence(change.label()),
            change.before(),
            change.after());
    return Statement.join(
        achieves, mergers(plan), movers(plan, inFull), losers(plan), failures(plan, inFull));
  }

  private boolean usesGroups(PlanAudit plan) {
    boolean hasVotes = !view.study().units().votes().isEmpty();
    return measured.stream()
        .filter(each -> each.advisory().isEmpty())
        .map(Presenter::id)
        .filter(
            id ->
                plan.id().equals(PlanAttempt.OVERALL)
                    || plan.id().equals(PlanAttempt.adoptableId(id)))
        .anyMatch(
            id -> !id.equals("spatial-inequality") && !(id.equals("local-fairness") && hasVotes));
  }

  private String mergers(PlanAudit plan) {
    int closed = plan.changeFromAudited().map(change -> change.closed().size()).orElse(0);
    return closed == 0
        ? ""
        : words.say("opening.remedy.closes", words.say("opening.districts", closed));
  }

  /** Measured from the baseline, which is where people are today. */
  private String movers(PlanAudit plan, boolean inFull) {
    PlanChange change = plan.change().orElseThrow();
    String moved =
        view.baseline()
            .map(
                first ->
                    words.say(
                        inFull ? "opening.remedy.moves-twice" : "opening.remedy.moves-twice-brief",
                        words.share(plan.moved()),
                        words.share(change.moved()),
                        Names.plan(view, first)))
            .orElse(words.say("opening.remedy.moves", words.share(change.moved())));
    return HardestHit.of(view.study(), change)
        .filter(unused -> view.study().kind() != StudyKind.ELECTIONS)
        .map(
            group ->
                words.say(
                    "opening.remedy.borne",
                    moved,
                    words.share(group.change().moved()),
                    Names.clipped(group.name())))
        .orElse(words.say("opening.remedy.shared", moved));
  }

  private String losers(PlanAudit plan) {
    PlanChange change = plan.change().orElseThrow();
    if (view.study().kind() == StudyKind.ELECTIONS) {
      return SeatsAnswer.of(view).map(seats -> seats.underRemedy(plan)).orElse("");
    }
    if (view.study().kind() == StudyKind.FUNDING || !view.study().hasValues()) {
      return change.funding().map(funding -> FundingEffect.sentence(words, funding)).orElse("");
    }
    double lower = change.peopleToLowerValue();
    String key =
        view.study().settings().withholdsSmallCounts()
            ? "opening.remedy.to-lower-rounded"
            : "opening.remedy.to-lower";
    return lower == 0 ? "" : words.say(key, words.count(lower), Math.round(lower));
  }

  private String failures(PlanAudit plan, boolean inFull) {
    if (measured.isEmpty()) {
      return "";
    }
    List<Presenter<?>> failed = measured.stream().filter(each -> fails(each, plan)).toList();
    if (failed.isEmpty()) {
      boolean open = measured.stream().anyMatch(each -> each.status(plan) == Status.UNDECIDED);
      return words.say(open ? "opening.remedy.undecided" : "opening.remedy.fails-none");
    }
    boolean still = failed.stream().allMatch(each -> fails(each, view.audited()));
    String key = still ? "opening.remedy.still-fails" : "opening.remedy.fails";
    return inFull
        ? words.say(
            key,
            words.list(
                failed.stream().map(each -> words.inSentence(each.wording("name"))).toList()))
        : words.say(key + "-brief", failed.size());
  }

  private static boolean fails(Presenter<?> presenter, PlanAudit plan) {
    return presenter.status(plan) == Status.FAILED;
  }
}
