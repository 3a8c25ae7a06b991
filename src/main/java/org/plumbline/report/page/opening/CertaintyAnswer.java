package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.measures.Measures;
import org.plumbline.model.Study;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.section.SeatShortage;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** How sure the findings are: the verdicts that other settings would flip, and what is assumed. */
final class CertaintyAnswer {
  private final AuditView view;
  private final Words words;

  CertaintyAnswer(AuditView view) {
    this.view = view;
    words = view.words();
  }

  Draft draft() {
    List<Statement> statements =
        new ArrayList<>(
            SeatsAnswer.of(view).isPresent()
                ? List.of(assumptions(), Statement.supporting(verdicts()))
                : List.of(Statement.essential(verdicts()), assumptions()));
    enrolments().ifPresent(statements::add);
    // Two plans that are the same cast no doubt on any figure.
    long warnings =
        view.audit().warnings().stream()
            .filter(warning -> !warning.message().key().endsWith(".identical-plans"))
            .count();
    if (warnings > 0) {
      statements.add(Statement.detail(words.say("opening.sure.warnings", warnings)));
    }
    return new Draft(Question.CERTAINTY, "verdicts", statements);
  }

  /** How far the assumption that everyone attends is from the schools' own counts. */
  private Optional<Statement> enrolments() {
    Measures today = view.audit().baseline().measures();
    if (today.overflow().isEmpty() || today.enrolledOverflow().isEmpty()) {
      return Optional.empty();
    }
    Words.Pair over =
        words.apart(
            NumberStyle.COUNT,
            today.enrolledOverflow().getAsDouble(),
            today.overflow().getAsDouble());
    return Optional.of(
            Statement.detail(words.say("opening.sure.enrolments", over.first(), over.second())))
        .filter(unused -> !over.looksEqual());
  }

  private String[] verdicts() {
    List<Presenter<?>> measured = Presenters.measured(view);
    List<String> flips = new ArrayList<>();
    for (Presenter<?> presenter : measured) {
      NearestFlip.of(view, presenter).ifPresent(flips::add);
    }
    if (flips.isEmpty()) {
      return new String[] {words.say(measured.isEmpty() ? "opening.sure.untested" : whyNoFlip())};
    }
    String others = flips.size() == 1 ? "" : words.say("opening.sure.more-flips", flips.size() - 1);
    return new String[] {
      String.join(" ", flips),
      Statement.join(flips.get(0), others),
      words.say("opening.sure.flips", flips.size())
    };
  }

  private String whyNoFlip() {
    boolean tried =
        view.audit().appraisals().entrySet().stream()
            .filter(each -> !view.audit().advisories().containsKey(each.getKey()))
            .anyMatch(each -> !each.getValue().sensitivity().orElse(List.of()).isEmpty());
    return tried ? "opening.sure.robust" : "opening.sure.untried";
  }

  private Statement assumptions() {
    Study study = view.study();
    return switch (study.kind()) {
      case SCHOOLS ->
          SeatShortage.of(view)
              .map(this::tooFewSeats)
              .orElse(
                  inFullOrBrief(
                      study.hasValues() ? "opening.sure.attend-scores" : "opening.sure.attend"));
      case FUNDING -> inFullOrBrief(moneyAssumption(study));
      case ELECTIONS -> votesAssumption(study);
    };
  }

  private Statement tooFewSeats(SeatShortage shortage) {
    return Statement.essential(
        words.say(
            view.study().hasValues() ? "opening.sure.seats-scores" : "opening.sure.seats",
            words.count(shortage.people()),
            words.count(shortage.seats())));
  }

  private static String moneyAssumption(Study study) {
    boolean ofSites = study.sites().stream().anyMatch(site -> site.funding().orElse(0) > 0);
    if (!study.units().hasFunding()) {
      return ofSites ? "opening.sure.money-stays" : "opening.sure.stay";
    }
    return ofSites ? "opening.sure.some-money-moves" : "opening.sure.money-moves";
  }

  private Statement votesAssumption(Study study) {
    if (study.units().votes().isEmpty()) {
      return Statement.essential(words.say("opening.sure.no-votes"));
    }
    String election =
        study
            .settings()
            .report()
            .votesName()
            .map(name -> words.say("opening.sure.election", Names.clipped(name)))
            .orElse(words.say("opening.sure.one-election"));
    String maps = view.audit().ensemble().isPresent() ? words.say("opening.sure.neutral-maps") : "";
    return Statement.essential(
        Statement.join(election, maps),
        Statement.join(words.say("opening.sure.one-election-brief"), maps));
  }

  private Statement inFullOrBrief(String key) {
    return Statement.essential(words.say(key), words.say(key + "-brief"));
  }
}
