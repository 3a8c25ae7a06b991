package org.plumbline.verify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Local fairness: that every published group deviates. That there is no stronger one is not
 * checked.
 */
final class LocalChecks implements CriterionChecks {

  @Override
  public void finding(Claims finding, Recount plan) {
    Losers losers = new Losers(plan);
    finding.expect("epsilon", losers.epsilon);
    finding.expect("beta", losers.beta);
    finding.expect("ideal_size", losers.idealSize);
    finding.expect("min_compactness", losers.floor);
    finding
        .at("winners")
        .names()
        .forEach(
            district ->
                finding
                    .at("winners")
                    .expect(district, losers.winnerOf(plan.indices.site(district))));
    List<Integer> everywhere = IntStream.range(0, plan.units.count()).boxed().toList();
    finding.expect(
        "unhappy_share",
        IntStream.range(0, losers.sides.size())
                .mapToDouble(side -> losers.unhappy(everywhere, side))
                .sum()
            / plan.everyone());

    Map<String, Double> strongest = new LinkedHashMap<>();
    for (Claims group : finding.at("groups").under("deviating groups").items()) {
      double strength =
          losers.checkGroup(
              group, units(group.texts("units"), plan), losers.side(group.text("side")));
      strongest.merge(group.text("side"), strength, Math::max);
    }
    finding.require(
        finding.text("verdict").equals("violated") != strongest.isEmpty(),
        "its verdict does not follow from its groups");
    Claims bySide = finding.at("strength_by_side");
    for (String side : losers.sides.names()) {
      Double shown = strongest.get(side);
      if (losers.beta == 0.5 && shown != null) {
        bySide.expect(side, shown);
      } else {
        bySide
            .at(side)
            .require(
                shown != null
                    ? Claims.atMost(shown, bySide.number(side))
                    : losers.beta > 0.5 || Claims.atMost(bySide.number(side), 0.5),
                "does not agree with the side's groups");
      }
    }
    finding.expect("strength", bySide.names().stream().mapToDouble(bySide::number).max());
  }

  @Override
  public void complaint(Claims complaint, Dossier dossier) {
    Recount plan = dossier.audited();
    Losers losers = new Losers(plan);
    int side = losers.side(complaint.text("group"));
    Set<Integer> units =
        units(
            dossier.folder.rows(complaint.text("evidence"), "unit").stream()
                .map(row -> row.get(0))
                .toList(),
            plan);
    Claims figures = complaint.at("figures");
    losers.checkGroup(figures, units, side);
    complaint.expect("affected", losers.unhappy(units, side));
    figures.expect("ideal_size", losers.idealSize);
    figures.expect("needed", losers.needed(units));
    figures.expect("min_compactness", losers.floor);
    dossier
        .remedy(complaint)
        .ifPresent(
            remedy -> {
              double after = new Losers(remedy).unhappy(units, side);
              figures.expect("unhappy_after", after);
              figures.expect(
                  "side_strength_after",
                  dossier
                      .finding(complaint.text("remedy"), "local-fairness")
                      .at("strength_by_side")
                      .number(complaint.text("group")));
              complaint.require(
                  after < losers.unhappy(units, side), "its remedy does not help the group");
            });
  }

  private static Set<Integer> units(List<String> ids, Recount plan) {
    return ids.stream().map(plan.indices::unit).collect(Collectors.toCollection(TreeSet::new));
  }
}
