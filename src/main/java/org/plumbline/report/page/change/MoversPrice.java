package org.plumbline.report.page.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Words what a computed plan costs the people whom it moves, counted from the baseline. */
public final class MoversPrice {
  private MoversPrice() {}

  /** The shares moved, the hardest-hit groups and movers, and those who lose score or funding. */
  public static String inFull(AuditView view, PlanAudit plan) {
    List<String> sentences = new ArrayList<>(List.of(moved(view, plan)));
    for (PlanChange change : plan.change().stream().toList()) {
      MoverSentences movers = new MoverSentences(view, change);
      List<String> fromBaseline = new ArrayList<>();
      movers.groups().ifPresent(fromBaseline::add);
      movers.trips().ifPresent(fromBaseline::add);
      fromBaseline.addAll(movers.outcomes());
      twice(view, change).ifPresent(sentences::add);
      sentences.addAll(countedFromBaseline(view, fromBaseline));
    }
    lowerThanAudited(view, plan).ifPresent(sentences::add);
    MoverSentences.withholding(view).ifPresent(sentences::add);
    return String.join(" ", sentences);
  }

  /** The shares moved, and how many lose score or funding. */
  public static String inBrief(AuditView view, PlanAudit plan) {
    List<String> losses =
        plan.change().stream()
            .map(change -> new MoverSentences(view, change))
            .flatMap(movers -> Stream.of(movers.scores(), movers.funding()))
            .flatMap(Optional::stream)
            .toList();
    List<String> sentences = new ArrayList<>(List.of(moved(view, plan)));
    sentences.addAll(countedFromBaseline(view, losses));
    if (!losses.isEmpty()) {
      MoverSentences.withholding(view).ifPresent(sentences::add);
    }
    return String.join(" ", sentences);
  }

  private static List<String> countedFromBaseline(AuditView view, List<String> sentences) {
    return sentences.isEmpty() || view.baseline().isEmpty()
        ? sentences
        : List.of(view.say("movers.price.from-baseline", String.join(" ", sentences)));
  }

  private static String moved(AuditView view, PlanAudit plan) {
    Words words = view.words();
    String fromAudited = words.share(plan.moved());
    return view.baseline().isPresent() && plan.change().isPresent()
        ? words.say(
            "movers.price.both",
            fromAudited,
            words.share(plan.change().get().moved()),
            view.audit().baseline().title())
        : words.say("movers.price.one", fromAudited);
  }

  private static Optional<String> twice(AuditView view, PlanChange change) {
    return change.movedTwice().stream()
        .filter(share -> share > 0)
        .mapToObj(share -> view.say("movers.price.twice", view.words().share(share)))
        .findFirst();
  }

  private static Optional<String> lowerThanAudited(AuditView view, PlanAudit plan) {
    return plan.changeFromAudited()
        .filter(change -> view.baseline().isPresent() && change.peopleToLowerValue() > 0)
        .map(
            change ->
                view.say("movers.price.lower", view.words().count(change.peopleToLowerValue())));
  }
}
