package org.plumbline.report.page.opening;

import java.util.function.Function;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/**
 * Who bears a computed plan. All is counted from the baseline, where people are today, and set
 * beside the audited plan's figure.
 */
final class RemedyPrice {
  private final AuditView view;
  private final Words words;
  private final PlanAudit plan;
  private final PlanChange change;

  RemedyPrice(AuditView view, PlanAudit plan) {
    this.view = view;
    this.plan = plan;
    words = view.words();
    change = plan.change().orElseThrow();
  }

  String mergers() {
    int closed = plan.changeFromAudited().map(each -> each.closed().size()).orElse(0);
    return closed == 0
        ? ""
        : words.say("opening.remedy.closes", words.say("opening.districts", closed));
  }

  String movers(boolean inFull) {
    String moved =
        beside(
            inFull,
            words.say(
                inFull || view.study().kind() != StudyKind.SCHOOLS
                    ? "opening.remedy.moves"
                    : "opening.remedy.moves-brief",
                words.share(change.moved())),
            audited -> words.share(audited.moved()));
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

  /** Empty where nobody is known to lose. */
  String losers(boolean inFull) {
    if (view.study().kind() == StudyKind.ELECTIONS) {
      return SeatsAnswer.of(view).map(seats -> seats.underRemedy(plan)).orElse("");
    }
    if (view.study().kind() == StudyKind.FUNDING || !view.study().hasValues()) {
      return change.funding().map(funding -> FundingEffect.sentence(words, funding)).orElse("");
    }
    double lower = change.peopleToLowerValue();
    if (lower == 0) {
      return "";
    }
    if (view.study().settings().withholdsSmallCounts()) {
      return words.say("opening.remedy.to-lower-rounded", words.count(lower));
    }
    String both =
        words.say(
            inFull ? "opening.remedy.both-ways" : "opening.remedy.both-ways-brief",
            words.count(change.peopleToHigherValue()),
            words.count(lower));
    return words.say(
        "opening.remedy.shared",
        beside(inFull, both, audited -> words.count(audited.peopleToLowerValue())));
  }

  private String beside(boolean inFull, String text, Function<PlanChange, String> figure) {
    String key = inFull ? "opening.remedy.beside" : "opening.remedy.beside-brief";
    return view.audited()
        .change()
        .map(audited -> words.say(key, text, figure.apply(audited)))
        .orElse(text);
  }
}
