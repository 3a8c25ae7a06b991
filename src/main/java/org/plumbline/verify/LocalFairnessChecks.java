package org.plumbline.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Study;

/**
 * Local fairness: that every published deviating group meets the definition. That there is no
 * stronger one is not checked.
 */
final class LocalFairnessChecks implements CriterionChecks {

  @Override
  public void finding(PublishedFigures finding, Recount plan) {
    UnhappyPeople unhappyPeople = new UnhappyPeople(plan);
    finding.expect("epsilon", unhappyPeople.epsilon);
    finding.expect("beta", unhappyPeople.beta);
    finding.expect("ideal_size", unhappyPeople.idealSize);
    finding.expect("min_compactness", unhappyPeople.floor);
    finding
        .at("winners")
        .names()
        .forEach(
            district ->
                finding
                    .at("winners")
                    .expect(district, unhappyPeople.winnerOf(plan.indices.site(district))));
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
    return new Headline("strength", true, 0.03);
  }

  @Override
  public Stream<Trial> trials(Recount audited) {
    return Trial.ofBeta(audited.study);
  }

  /** A corridor is searched again, and so may show a group that is not published. */
  @Override
  public void trial(PublishedFigures row, Recount underSetting, PublishedFigures finding) {
    UnhappyPeople unhappyPeople = new UnhappyPeople(underSetting);
    boolean deviates = false;
    for (PublishedFigures group : finding.at("groups").items()) {
      Set<Integer> units = units(group.texts("units"), underSetting);
      deviates |=
          UnhappyPeople.exceeds(
              unhappyPeople.unhappy(units, unhappyPeople.side(group.text("side"))),
              unhappyPeople.needed(units));
    }
    boolean violated = row.text("verdict").equals("violated");
    row.require(
        violated == deviates || (violated && underSetting.study.geography().corridor().isPresent()),
        "its verdict does not follow from the published groups");
  }

  @Override
  public void complaint(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    UnhappyPeople unhappyPeople = new UnhappyPeople(plan);
    int side = unhappyPeople.side(complaint.text("group"));
    Set<Integer> units =
        units(
            audit.folder.rows(complaint.text("evidence"), "unit").stream()
                .map(row -> row.get(0))
                .toList(),
            plan);
    PublishedFigures figures = complaint.at("figures");
    unhappyPeople.checkGroup(figures, units, side);
    complaint.expect("affected", unhappyPeople.unhappy(units, side));
    figures.expect("ideal_size", unhappyPeople.idealSize);
    figures.expect("needed", unhappyPeople.needed(units));
    figures.expect("min_compactness", unhappyPeople.floor);
    audit
        .remedy(complaint)
        .ifPresent(
            remedy -> {
              double after = new UnhappyPeople(remedy).unhappy(units, side);
              figures.expect("unhappy_after", after);
              figures.expect(
                  "side_strength_after",
                  audit
                      .finding(complaint.text("remedy"), "local-fairness")
                      .at("strength_by_side")
                      .number(complaint.text("group")));
              complaint.require(
                  after < unhappyPeople.unhappy(units, side), "its remedy does not help the group");
            });
  }

  private static Set<Integer> units(List<String> ids, Recount plan) {
    return ids.stream().map(plan.indices::unit).collect(Collectors.toCollection(TreeSet::new));
  }
}
