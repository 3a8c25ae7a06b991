package org.plumbline.verify.plans;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Counts;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.UnhappyPeople;

/**
 * Local fairness: that every published deviating group meets the definition. That there is no
 * stronger one is not checked.
 */
public final class LocalFairnessChecks implements CriterionChecks {
  public static final double MARGIN = 0.03;

  @Override
  public boolean applies(Recount plan, AuditUnderReview audit) {
    return plan.whole().isPresent()
        && plan.units.sides().size() >= 2
        && (plan.study.geography().neighbours().isPresent()
            || plan.study.geography().corridor().isPresent())
        && plan.study.settings().localFairness().idealSize().orElse(plan.terms.meanSize()) > 0;
  }

  @Override
  public boolean isAdvisory(StudyKind kind) {
    return kind != StudyKind.ELECTIONS;
  }

  @Override
  public boolean couldFail(Recount plan) {
    Counts sides = plan.units.sides();
    long present =
        IntStream.range(0, sides.size())
            .filter(
                side ->
                    plan.terms
                        .assignment()
                        .placed()
                        .anyMatch(unit -> plan.units.people(unit) > 0 && sides.at(unit, side) > 0))
            .count();
    return present >= 2
        && (plan.study.settings().localFairness().idealSize().isPresent()
            || plan.inhabitedDistricts() >= 2);
  }

  @Override
  public List<String> yardsticks() {
    return List.of("ideal-local-fairness");
  }

  @Override
  public void finding(PublishedFigures finding, Recount plan) {
    UnhappyPeople unhappyPeople = new UnhappyPeople(plan);
    finding.expect("epsilon", unhappyPeople.epsilon);
    finding.expect("beta", unhappyPeople.beta);
    finding.expect("ideal_size", unhappyPeople.idealSize);
    finding.expect("min_compactness", unhappyPeople.floor);
    finding.at("winners").expectNames(plan.districts().mapToObj(plan::id));
    plan.districts()
        .forEach(
            district ->
                finding.at("winners").expect(plan.id(district), unhappyPeople.winnerOf(district)));
    finding.at("bound_by_side").expectNames(unhappyPeople.sides.names().stream());
    finding.at("strength_by_side").expectNames(unhappyPeople.sides.names().stream());
    finding.require(finding.node().path("groups").isArray(), "lists no groups");
    List<Integer> everywhere = IntStream.range(0, plan.units.count()).boxed().toList();
    finding.expect(
        "unhappy_share",
        IntStream.range(0, unhappyPeople.sides.size())
                .mapToDouble(side -> unhappyPeople.unhappy(everywhere, side))
                .sum()
            / plan.everyone());

    Map<String, Double> strongest = new LinkedHashMap<>();
    for (PublishedFigures group : finding.at("groups").under("deviating groups").items()) {
      double strength =
          unhappyPeople.checkGroup(
              group, units(group.texts("units"), plan), unhappyPeople.side(group.text("side")));
      strongest.merge(group.text("side"), strength, Math::max);
    }
    finding.require(
        finding.text("verdict").equals("violated") != strongest.isEmpty(),
        "its verdict does not follow from its groups");
    PublishedFigures bySide = finding.at("strength_by_side");
    for (String side : unhappyPeople.sides.names()) {
      Double shown = strongest.get(side);
      if (unhappyPeople.beta == 0.5 && shown != null) {
        bySide.expect(side, shown);
      } else {
        bySide
            .at(side)
            .require(
                shown != null
                    ? PublishedFigures.atMost(shown, bySide.number(side))
                    : unhappyPeople.beta > 0.5 || PublishedFigures.atMost(bySide.number(side), 0.5),
                "does not agree with the side's groups");
      }
    }
    finding.expect("strength", bySide.names().stream().mapToDouble(bySide::number).max());
  }

  @Override
  public Headline headline(Study study) {
    return new Headline("strength", true, MARGIN);
  }

  @Override
  public Stream<Trial> trials(Recount audited) {
    return Trial.ofBeta(audited.study);
  }

  /** A corridor is searched again, and so may show a group that is not published. */
  @Override
  public void trial(PublishedFigures row, Recount underSetting, PublishedFigures finding) {
    boolean deviates = deviatingSides(finding, underSetting).findAny().isPresent();
    boolean violated = row.text("verdict").equals("violated");
    row.require(
        violated == deviates || (violated && underSetting.study.geography().corridor().isPresent()),
        "its verdict does not follow from the published groups");
  }

  /** The side of each published group that deviates under the plan's own settings. */
  public static Stream<String> deviatingSides(PublishedFigures finding, Recount plan) {
    UnhappyPeople unhappyPeople = new UnhappyPeople(plan);
    return finding.at("groups").items().stream()
        .filter(
            group -> {
              Set<Integer> units = units(group.texts("units"), plan);
              return UnhappyPeople.exceeds(
                  unhappyPeople.unhappy(units, unhappyPeople.side(group.text("side"))),
                  unhappyPeople.needed(units));
            })
        .map(group -> group.text("side"));
  }

  public static Set<Integer> units(List<String> ids, Recount plan) {
    return ids.stream().map(plan.indices::unit).collect(Collectors.toCollection(TreeSet::new));
  }
}
