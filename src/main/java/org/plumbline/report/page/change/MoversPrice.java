package org.plumbline.report.page.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Words what a computed plan costs the people whom it moves, counted from the baseline. */
public final class MoversPrice {
  private MoversPrice() {}

  /** Paragraphs: the shares moved, and then the groups and movers who are hit hardest. */
  public static List<String> inFull(AuditView view, PlanAudit plan) {
    List<String> shares = new ArrayList<>(List.of(moved(view, plan)));
    plan.change().flatMap(change -> twice(view, change)).ifPresent(shares::add);
    List<String> losses = new ArrayList<>();
    for (PlanChange change : plan.change().stream().toList()) {
      MoverSentences movers = new MoverSentences(view, change);
      movers.groups().ifPresent(losses::add);
      movers.trips().ifPresent(losses::add);
      losses.addAll(movers.outcomes());
    }
    lowerThanAudited(view, plan).ifPresent(shares::add);
    return Stream.concat(Stream.of(String.join(" ", shares)), fromBaseline(view, losses).stream())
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
    return moved(view, plan) + fromBaseline(view, losses).map(text -> " " + text).orElse("");
  }

  private static Optional<String> fromBaseline(AuditView view, List<String> sentences) {
    if (sentences.isEmpty()) {
      return Optional.empty();
    }
    String text =
        Stream.concat(sentences.stream(), MoverSentences.withholding(view).stream())
            .collect(Collectors.joining(" "));
    return Optional.of(
        view.baseline()
            .map(first -> view.say("movers.price.from-baseline", first.title(), text))
            .orElse(text));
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
