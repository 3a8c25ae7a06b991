package org.plumbline.report.page.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanChanges;
import org.plumbline.audit.privacy.PublicAudit;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Words what a computed plan costs the people whom it moves, counted from the baseline. */
public final class MoversPrice {
  private MoversPrice() {}

  /** Paragraphs: the moves from the audited plan, and then who is hit hardest from the baseline. */
  public static List<String> inFull(AuditView view, PlanAudit plan) {
    List<String> fromAudited = new ArrayList<>(List.of(fromAudited(view, plan)));
    lowerThanAudited(view, plan).ifPresent(fromAudited::add);
    List<String> losses = new ArrayList<>();
    for (PlanChange change : plan.change().stream().toList()) {
      twice(view, plan, change).ifPresent(fromAudited::add);
      MoverSentences movers = new MoverSentences(view, change);
      movers.groups().ifPresent(losses::add);
      movers.trips().ifPresent(losses::add);
      losses.addAll(movers.outcomes());
    }
    return Stream.of(String.join(" ", fromAudited), fromBaseline(view, plan, losses))
        .filter(paragraph -> !paragraph.isEmpty())
        .toList();
  }

  /** The shares moved, and how many lose score or funding. */
  public static String inBrief(AuditView view, PlanAudit plan) {
    List<String> losses =
        plan.change().stream()
            .map(change -> new MoverSentences(view, change))
            .flatMap(movers -> Stream.of(movers.scores(), movers.funding()))
            .flatMap(Optional::stream)
            .toList();
    return (fromAudited(view, plan) + " " + fromBaseline(view, plan, losses)).strip();
  }

  private static String fromAudited(AuditView view, PlanAudit plan) {
    return view.say("movers.price.from-audited", view.words().share(plan.moved()));
  }

  private static String fromBaseline(AuditView view, PlanAudit plan, List<String> losses) {
    List<String> sentences = new ArrayList<>();
    if (view.baseline().isPresent() && plan.change().isPresent()) {
      sentences.add(
          view.say(
              "movers.price.from-baseline",
              view.audit().baseline().title(),
              view.words().share(plan.change().get().moved())));
    }
    sentences.addAll(losses);
    if (!losses.isEmpty()) {
      MoverSentences.withholding(view).ifPresent(sentences::add);
    }
    return String.join(" ", sentences);
  }

  private static Optional<String> twice(AuditView view, PlanAudit plan, PlanChange change) {
    if (view.baseline().isEmpty() || change.movedTwice().isEmpty()) {
      return Optional.empty();
    }
    Words words = view.words();
    double third = change.movedTwice().getAsDouble();
    double back = PublicAudit.share(view.study(), PlanChanges.sentBack(view.audit(), plan));
    if (back > 0 && third > 0) {
      return Optional.of(
          words.say(
              "movers.price.twice.both",
              words.share(Math.min(1, back + third)),
              words.share(back),
              words.share(third)));
    }
    String key = back > 0 ? "movers.price.twice.back" : "movers.price.twice.third";
    return back + third > 0
        ? Optional.of(words.say(key, words.share(back + third)))
        : Optional.empty();
  }

  private static Optional<String> lowerThanAudited(AuditView view, PlanAudit plan) {
    return plan.changeFromAudited()
        .filter(change -> view.baseline().isPresent() && change.peopleToLowerValue() > 0)
        .map(
            change ->
                view.say("movers.price.lower", view.words().count(change.peopleToLowerValue())));
  }
}
