package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.adoptable.SeatsPlan;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.audit.board.PairingPlan;
import org.plumbline.criteria.PlanAttempt;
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
            Statement.join(
                remedy.sentences(counting(true)),
                new RemedyPrice(view, plan).losers(true),
                failures(plan),
                words.say("opening.remedy.legal")),
            Statement.join(
                remedy.sentences(counting(false)),
                new RemedyPrice(view, plan).losers(false),
                failures(plan)),
            Statement.join(remedy.sentences(counting(false)), failures(plan))));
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
        new Statement(
            Statement.Weight.ESSENTIAL,
            wordings(
                plan,
                subject ->
                    words.say(
                        "opening.remedy.lowers",
                        subject,
                        words.inSentence(change.label()),
                        change.before(),
                        change.after()))));
    new GivenOptions(view)
        .statements().stream()
            .map(each -> new Statement(Statement.Weight.SUPPORTING, each.wordings()))
            .forEach(statements::add);
    return new Draft(Question.REMEDY, "plan-" + plan.id(), statements);
  }

  private Draft forCriterion(String criterion) {
    List<Statement> statements = new ArrayList<>();
    Optional<Gain> gain = Gain.best(view, criterion);
    if (view.study().kind() == StudyKind.ELECTIONS) {
      Optional<SeatsAnswer> seats = SeatsAnswer.of(view);
      seats.flatMap(SeatsAnswer::usualAlternative).ifPresent(statements::add);
      if (seats.filter(SeatsAnswer::isUsual).isPresent()) {
        statements.add(Statement.essential(words.say("opening.seats.nothing-to-mend")));
      }
    } else if (gain.isEmpty()) {
      statements.addAll(new GivenOptions(view).statements());
      if (statements.isEmpty()
          && criterion.equals("sizes")
          && new Crowding(view).sentences().isEmpty()) {
        new LongestTrips(view).remedy().map(Statement::essential).ifPresent(statements::add);
      }
    }
    Statement.Weight weight =
        statements.isEmpty() ? Statement.Weight.ESSENTIAL : Statement.Weight.SUPPORTING;
    if (gain.isPresent()) {
      statements.add(new Statement(weight, wordings(gain.get().plan(), gain.get()::sentence)));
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

  /** {@code achieves} makes a sentence of the plan's gain, given what to call the plan. */
  private List<String> wordings(PlanAudit plan, UnaryOperator<String> achieves) {
    RemedyPrice price = new RemedyPrice(view, plan);
    boolean counts = usesGroups(plan);
    String computed = words.say("opening.remedy.computed");
    String brief = achieves.apply(counts ? counting(false) : computed);
    String legal = counts ? words.say("opening.remedy.legal") : "";
    String moves = Statement.join(price.mergers(), price.movers(true));
    String terse = Statement.join(brief, price.mergers(), price.movers(false), price.losers(false));
    return List.of(
        Statement.join(
            achieves.apply(counts ? counting(true) : computed),
            moves,
            price.losers(true),
            failures(plan),
            legal),
        Statement.join(brief, moves, price.losers(false), failures(plan), legal),
        Statement.join(brief, moves, price.losers(false), failures(plan)),
        Statement.join(terse, failures(plan)),
        terse);
  }

  /** Names a plan that was drawn with the counts of the study's groups. */
  private String counting(boolean inFull) {
    List<String> groups = view.study().units().groups().names();
    return inFull && groups.size() > 1
        ? words.say(
            "opening.remedy.by-group",
            Names.clipped(groups.get(0)),
            Names.clipped(groups.get(1)),
            groups.size())
        : words.say("opening.remedy.by-group-brief");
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

  private String failures(PlanAudit plan) {

    if (measured.isEmpty()) {
      return "";
    }
    List<Presenter<?>> failed = measured.stream().filter(each -> fails(each, plan)).toList();
    if (failed.isEmpty()) {
      boolean open = measured.stream().anyMatch(each -> each.status(plan) == Status.UNDECIDED);
      return words.say(open ? "opening.remedy.undecided" : "opening.remedy.fails-none");
    }
    boolean still = failed.stream().allMatch(each -> fails(each, view.audited()));
    return words.say(still ? "opening.remedy.still-fails" : "opening.remedy.fails", failed.size());
  }

  private static boolean fails(Presenter<?> presenter, PlanAudit plan) {
    return presenter.status(plan) == Status.FAILED;
  }
}
