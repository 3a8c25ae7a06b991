package org.plumbline.report.page.change;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.measures.change.PlanChange.Flow;
import org.plumbline.measures.change.PlanChange.GroupChange;
import org.plumbline.model.Tolerance;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Words what one change does to people. A sentence is absent where its figures are. */
final class MoverSentences {
  private final AuditView view;
  private final Words words;
  private final PlanChange change;

  MoverSentences(AuditView view, PlanChange change) {
    this.view = view;
    this.change = change;
    words = view.words();
  }

  /** Who loses and who gains, in score and in funding, and which movers lose most. */
  List<String> outcomes() {
    return Stream.of(scores(), funding(), largestScoreLoss().or(this::largestFundingLoss))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The groups with the largest and the smallest share moved. */
  Optional<String> groups() {
    List<Map.Entry<String, GroupChange>> ranked =
        change.byGroup().entrySet().stream()
            .sorted(Comparator.comparingDouble(group -> -group.getValue().moved()))
            .toList();
    if (ranked.size() < 2) {
      return Optional.empty();
    }
    Map.Entry<String, GroupChange> most = ranked.get(0);
    Map.Entry<String, GroupChange> least = ranked.get(ranked.size() - 1);
    String high = words.share(most.getValue().moved());
    String low = words.share(least.getValue().moved());
    return high.equals(low)
        ? Optional.empty()
        : Optional.of(words.say("movers.most-and-least", most.getKey(), high, least.getKey(), low));
  }

  Optional<String> scores() {
    double lower = change.peopleToLowerValue();
    double higher = change.peopleToHigherValue();
    // Withheld flows are not in these sums, so a sum of 0 would not mean nobody.
    boolean unknown =
        view.study().settings().withholdsSmallCounts() && Math.min(lower, higher) == 0;
    return unknown || lower + higher == 0
        ? Optional.empty()
        : Optional.of(words.say("movers.scores", words.count(lower), words.count(higher)));
  }

  Optional<String> funding() {
    return change
        .funding()
        .filter(funding -> funding.losers() + funding.gainers() > 0)
        .map(
            funding ->
                words.say(
                    funding.losers() > 0 ? "movers.funding.losers" : "movers.funding.no-losers",
                    words.count(funding.losers()),
                    words.share(funding.largestLoss()),
                    words.count(funding.gainers()),
                    words.exact(NumberStyle.PERCENT, PlanChange.FundingChange.MARGIN)));
  }

  /** The group whose movers' mean trip grows most. */
  Optional<String> trips() {
    return change.byGroup().entrySet().stream()
        .filter(group -> tripGrowth(group.getValue()) > 0)
        .max(Comparator.comparingDouble(group -> tripGrowth(group.getValue())))
        .flatMap(
            group -> {
              String before = trip(group.getValue().travelBefore());
              String after = trip(group.getValue().travelAfter());
              return before.equals(after)
                  ? Optional.empty()
                  : Optional.of(words.say("movers.trips", group.getKey(), before, after));
            });
  }

  private String trip(OptionalDouble length) {
    return words.show(NumberStyle.TRAVEL, length.orElseThrow());
  }

  private static double tripGrowth(GroupChange group) {
    return group.travelAfter().orElse(Double.NaN) - group.travelBefore().orElse(Double.NaN);
  }

  private Optional<String> largestScoreLoss() {
    return worst(flow -> known(flow.valueBefore()) - known(flow.valueAfter()))
        .map(
            flow ->
                loss(
                    "movers.worst.score",
                    NumberStyle.AMOUNT,
                    flow,
                    flow.valueBefore(),
                    flow.valueAfter()));
  }

  private Optional<String> largestFundingLoss() {
    return worst(flow -> 1 - known(flow.fundingAfter()) / known(flow.fundingBefore()))
        .map(
            flow ->
                loss(
                    "movers.worst.funding",
                    NumberStyle.MONEY,
                    flow,
                    flow.fundingBefore(),
                    flow.fundingAfter()));
  }

  /** Estimated counts can leave a flow of less than one person, which would name nobody. */
  private Optional<Flow> worst(ToDoubleFunction<Flow> loss) {
    return change.flows().stream()
        .filter(flow -> flow.people() >= 1 && loss.applyAsDouble(flow) > Tolerance.FIGURE)
        .max(Comparator.comparingDouble(loss));
  }

  private String loss(
      String key, NumberStyle style, Flow flow, OptionalDouble before, OptionalDouble after) {
    Words.Pair shown = words.apart(style, before.orElseThrow(), after.orElseThrow());
    return words.say(
        key,
        Math.round(flow.people()),
        view.districtName(flow.from()),
        shown.first(),
        view.districtName(flow.to()),
        shown.second());
  }

  /** The caveat on all of these sentences, where the study withholds small counts. */
  static Optional<String> withholding(AuditView view) {
    return Optional.of(view.say("movers.withheld", view.study().settings().minCount()))
        .filter(caveat -> view.study().settings().withholdsSmallCounts());
  }

  private static double known(OptionalDouble figure) {
    return figure.orElse(Double.NaN);
  }
}
