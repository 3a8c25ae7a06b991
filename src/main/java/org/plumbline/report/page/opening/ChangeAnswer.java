package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.measures.change.PlanChange.GroupChange;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Tolerance;
import org.plumbline.report.page.finding.Coverage;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/** What changes from the baseline, and for whom. */
final class ChangeAnswer {
  private static final int MOST_NAMES = 3;

  private final AuditView view;
  private final Words words;
  private final Study study;

  ChangeAnswer(AuditView view) {
    this.view = view;
    words = view.words();
    study = view.study();
  }

  /** It has no statements where the study has one plan, of which there is nothing else to say. */
  Draft draft() {
    List<Statement> statements = new ArrayList<>();
    if (view.isPartlyDrawn(view.audited())) {
      statements.add(Statement.essential(words.say("opening.drawn.audited")));
    } else if (view.isPartlyDrawn(view.audit().baseline())) {
      statements.add(Statement.essential(words.say("opening.drawn.baseline")));
    }
    Coverage coverage = Coverage.ofAudited(study);
    if (coverage.isIncomplete()) {
      statements.add(Statement.essential(coverage.sentence(view)));
    }
    Optional<PlanChange> change = view.audited().change();
    if (change.isPresent()) {
      statements.addAll(statements(change.get()));
    } else if (study.plans().size() > 1) {
      statements.add(
          Statement.essential(words.say("opening.change.is-baseline", study.plans().size() - 1)));
    }

    return new Draft(Question.CHANGE, view.baseline().isPresent() ? "change" : "plans", statements);
  }

  private List<Statement> statements(PlanChange change) {
    if (change.moved() == 0) {
      return List.of(Statement.essential(words.say("opening.change.nobody")));
    }
    List<Statement> statements = new ArrayList<>();
    if (study.kind() == StudyKind.ELECTIONS) {
      statements.add(
          Statement.essential(words.say("opening.change.moves", 0, words.share(change.moved()))));
      SeatsAnswer.of(view).flatMap(SeatsAnswer::underBaseline).ifPresent(statements::add);
      return statements;
    }
    closures(change).ifPresent(statements::add);
    statements.add(movers(change, statements.size()));
    if (study.kind() == StudyKind.FUNDING || !study.hasValues()) {
      change
          .funding()
          .map(funding -> Statement.essential(FundingEffect.sentence(words, funding)))
          .ifPresent(statements::add);
      FundingEffect.leftBehind(view, change).map(Statement::essential).ifPresent(statements::add);
      FundingEffect.groupLoss(words, change).map(Statement::supporting).ifPresent(statements::add);
    }
    if (everyGroupsScoreFalls(change)) {
      statements.add(Statement.supporting(words.say("opening.change.all-fall")));
    }
    crowding().ifPresent(statements::add);
    return statements;
  }

  private Optional<Statement> closures(PlanChange change) {
    List<String> closed = amongSharedUnits(change.closed(), study.baseline(), study.audited());
    List<String> opened = amongSharedUnits(change.opened(), study.audited(), study.baseline());
    if (closed.isEmpty() && opened.isEmpty()) {
      return Optional.empty();
    }
    String key =
        "opening.change."
            + (opened.isEmpty() ? "closes" : closed.isEmpty() ? "opens" : "closes-opens");
    return Optional.of(
        Statement.essential(
            words.say(key, named(closed), named(opened), opened.size()),
            words.say(key, named(closed), counted(opened), opened.size()),
            words.say(key, counted(closed), counted(opened), opened.size()),
            words.say(
                study.kind() == StudyKind.SCHOOLS && key.endsWith("closes-opens")
                    ? "opening.change.closes-adds"
                    : key,
                counted(closed),
                counted(opened),
                opened.size())));
  }

  /** A district whose units the other plan merely leaves out is neither closed nor opened. */
  private List<String> amongSharedUnits(List<String> ids, Plan using, Plan other) {
    Set<String> shared =
        using
            .assignment()
            .placed()
            .filter(other.assignment()::places)
            .mapToObj(unit -> study.sites().get(using.assignment().district(unit)).id())
            .collect(Collectors.toSet());
    return ids.stream().filter(shared::contains).toList();
  }

  private String named(List<String> ids) {
    return ids.size() <= MOST_NAMES ? view.districtNames(ids, MOST_NAMES) : counted(ids);
  }

  private String counted(List<String> ids) {
    return words.say("opening.districts", ids.size());
  }

  /** {@code earlier} counts the sentences that have already named the plan. */
  private Statement movers(PlanChange change, int earlier) {
    Optional<HardestHit> hardest = HardestHit.of(study, change);
    if (hardest.isEmpty()) {
      return Statement.essential(
          Statement.join(
              words.say("opening.change.moves", earlier, words.share(change.moved())),
              destinations(change)));
    }
    GroupChange group = hardest.get().change();
    String name = Names.clipped(hardest.get().name());
    String moved =
        words.say(
            group.othersMoved() == 0 ? "opening.change.moves-only" : "opening.change.moves-group",
            earlier,
            words.share(group.moved()),
            name,
            words.share(group.othersMoved()));
    double lower = group.toLowerValue().orElse(0) / group.moved();
    double higher = group.toHigherValue().orElse(0) / group.moved();
    String movers = words.say("opening.change.movers-group", name);
    String inFull = Statement.join(moved, destinations(movers, lower, higher));
    String most = mostOf(movers, lower, higher);
    return most.isEmpty()
        ? Statement.essential(inFull)
        : Statement.essential(inFull, Statement.join(moved, most));
  }

  /** Empty where small flows are withheld, since the rest would give the wrong shares. */
  private String destinations(PlanChange change) {
    return study.settings().withholdsSmallCounts()
        ? ""
        : destinations(
            words.say("opening.change.movers"),
            change.peopleToLowerValue() / change.people(),
            change.peopleToHigherValue() / change.people());
  }

  private String destinations(String movers, double lower, double higher) {
    if (lower + higher == 0 || study.settings().withholdsSmallCounts()) {
      return mostOf(movers, lower, higher);
    }
    if (Math.max(lower, higher) >= 1 - Tolerance.FIGURE) {
      return words.say(
          lower > higher ? "opening.change.all-lower" : "opening.change.all-higher", movers);
    }
    return words.say(
        lower >= higher ? "opening.change.more-lower" : "opening.change.more-higher",
        movers,
        words.percent(lower),
        words.percent(higher));
  }

  /** All that rounded counts can support; empty unless one way is clearly the commoner. */
  private String mostOf(String movers, double lower, double higher) {
    if ((lower > 0.5) == (higher > 0.5)) {
      return "";
    }
    return words.say(
        lower > higher ? "opening.change.most-lower" : "opening.change.most-higher", movers);
  }

  private boolean everyGroupsScoreFalls(PlanChange change) {
    List<String> groups = study.units().groups().names();
    return groups.size() > 1
        && groups.stream()
            .map(change.byGroup()::get)
            .allMatch(group -> group != null && scoreFalls(group));
  }

  private static boolean scoreFalls(GroupChange group) {
    double before = group.meanValueBefore().orElse(Double.NaN);
    return before - group.meanValueAfter().orElse(Double.NaN) >= NumberStyle.AMOUNT.step(before);
  }

  /** With no groups, this is what a boundary study is about. */
  private Optional<Statement> crowding() {
    Statement.Weight weight =
        study.units().groups().isEmpty() ? Statement.Weight.ESSENTIAL : Statement.Weight.DETAIL;
    return new MeasureIndicators(view)
        .overflow()
        .change(words, view.audit().baseline(), view.audited())
        .filter(change -> change.trend() != Indicator.Trend.SAME)
        .filter(
            change ->
                weight == Statement.Weight.ESSENTIAL
                    || view.audited().measures().enrolledOverflow().isEmpty())
        .map(
            change ->
                words.say(
                    "opening.change.overflow." + change.trend().key(),
                    change.before(),
                    change.after()))
        .map(sentence -> new Statement(weight, List.of(sentence)));
  }
}
