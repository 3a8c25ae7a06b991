package org.plumbline.report.page.opening;

import java.util.Optional;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Complaint;
import org.plumbline.report.page.change.BurdenWording;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Offers {@code better-burden} where it is the remedy of the leading complaint, one of burden. */
record BurdenRemedy(
    AuditView view, PlanAudit plan, BurdenWording burden, BurdenWording.Shift relief) {
  static Optional<BurdenRemedy> of(AuditView view) {
    return view.audit().complaints().stream()
        .findFirst()
        .map(FiledComplaint::complaint)
        .filter(complaint -> complaint.grounds() == Complaint.Grounds.BURDEN)
        .flatMap(
            complaint ->
                complaint
                    .remedy()
                    .flatMap(view.audit()::plan)
                    .flatMap(plan -> of(view, plan, complaint.group())));
  }

  private static Optional<BurdenRemedy> of(AuditView view, PlanAudit plan, String group) {
    return BurdenWording.of(view, plan)
        .flatMap(
            burden ->
                burden
                    .shift(group)
                    .filter(
                        shift ->
                            !view.words()
                                .share(shift.after())
                                .equals(view.words().share(shift.before())))
                    .map(shift -> new BurdenRemedy(view, plan, burden, shift)));
  }

  /** The relief, who is moved more, and what it closes or does not open. */
  String sentences(String subject) {
    Words words = view.words();
    String less =
        words.say(
            "opening.remedy.burden.less",
            words.share(relief.after()),
            Names.clipped(relief.group()),
            words.share(relief.before()),
            subject);
    return Statement.join(
        burden.rises().stream()
            .findFirst()
            .map(rise -> withRise(less, rise))
            .orElse(words.say("opening.remedy.shared", less)),
        lowerScore(),
        counted("opening.remedy.burden.closes", burden.closedInstead()),
        counted("opening.remedy.burden.unopened", burden.unopened().size()),
        burden.hasMeasuredJob() ? "" : words.say("opening.remedy.burden.purpose"));
  }

  private String withRise(String less, BurdenWording.Shift rise) {
    Words.Pair shares =
        view.words().apart(NumberStyle.forShare(rise.after()), rise.before(), rise.after());
    return view.say(
        "opening.remedy.burden.more",
        less,
        Names.clipped(rise.group()),
        shares.second(),
        shares.first());
  }

  /** Those who are spared a move may also miss a higher-scoring school. */
  private String lowerScore() {
    double before = meanScore(view.audited());
    double after = meanScore(plan);
    Words words = view.words();
    return after < before && !words.amount(after).equals(words.amount(before))
        ? words.say(
            "opening.remedy.burden.score",
            Names.clipped(relief.group()),
            words.amount(after),
            words.amount(before))
        : "";
  }

  private double meanScore(PlanAudit under) {
    return under.change().map(change -> change.byGroup().get(relief.group())).stream()
        .flatMapToDouble(group -> group.meanValueAfter().stream())
        .findFirst()
        .orElse(Double.NaN);
  }

  private String counted(String key, int schools) {
    return schools == 0 ? "" : view.say(key, schools);
  }
}
