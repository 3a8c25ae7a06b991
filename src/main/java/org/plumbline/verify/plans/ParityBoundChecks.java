package org.plumbline.verify.plans;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Settings;
import org.plumbline.model.Travel;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.Indices;
import org.plumbline.verify.recount.Recount;

/**
 * That {@code ideal-parity} has exact parity, and that its weights prove its bound. By weak duality
 * any weights give a true bound, so nothing here rests on the solver that found them.
 */
final class ParityBoundChecks {
  private static final String WEIGHTS = "plans/ideal-parity.weights.csv";

  /** How far a count may be off, as a share of a mean district. */
  private static final double OFF_TARGET = 1e-6;

  private final Recount plan;
  private final Recount audited;
  private final Settings.Parity settings;
  private final Travel travel;
  private final List<Settings.Coalition> groups;
  private final double[] overall;

  /** By site, then by merged group. */
  private final Map<Integer, double[]> weights = new TreeMap<>();

  ParityBoundChecks(Recount plan, AuditUnderReview audit) {
    this.plan = plan;
    this.audited = audit.audited();
    this.settings = plan.study.settings().parity();
    this.travel = plan.study.travel().orElseThrow(() -> new Unreadable("the study has no travel"));
    this.groups =
        settings.merged().isEmpty()
            ? audited
                .groups()
                .mapToObj(group -> new Settings.Coalition(audited.groupName(group), List.of(group)))
                .toList()
            : settings.merged();
    this.overall =
        groups.stream()
            .mapToDouble(merged -> merge(merged, audited::total) / audited.allMembers())
            .toArray();
    List<String> names = groups.stream().map(Settings.Coalition::name).toList();
    for (List<String> row : audit.folder.rows(WEIGHTS, "district,group,weight")) {
      double[] ofSite =
          weights.computeIfAbsent(plan.indices.site(row.get(0)), site -> new double[groups.size()]);
      if (names.contains(row.get(1))) {
        ofSite[names.indexOf(row.get(1))] = Indices.number(row.get(2));
      }
    }
  }

  void check(PublishedFigures published) {
    published.requireNone(
        plan.districts().filter(district -> !mirrorsTheWhole(district)).mapToObj(plan::id),
        "does not mirror the whole in");
    published.requireNone(
        IntStream.range(0, plan.loads.length).filter(site -> !sizeAllowed(site)).mapToObj(plan::id),
        "breaks criteria.parity.sizes at");
    IntStream couldServe =
        Arrays.stream(audited.terms.sites())
            .filter(site -> settings.sizes() == Settings.Sizes.FREE || room(site) > 0);
    published.requireNone(
        couldServe.filter(site -> !weights.containsKey(site)).mapToObj(plan::id),
        WEIGHTS + " has no weights for");

    double everyone = Recount.sum(audited.loads);
    double[] total = {0};
    plan.forEachSeat(
        (unit, site, people) -> total[0] += people > 0 ? people * cost(unit, site) : 0);
    double meanCost = total[0] / everyone;
    double bound = (cheapestChoices() + sizeTerm(everyone)) / everyone;
    published.at("bound").expect("value", bound);
    published.at("details").expect("mean_cost", meanCost);
    published.at("details").expect("gap", meanCost > 0 ? Math.max(0, 1 - bound / meanCost) : 0);
  }

  private boolean mirrorsTheWhole(int district) {
    double members = Recount.sum(plan.members[district]);
    return IntStream.range(0, groups.size())
        .allMatch(
            z ->
                Math.abs(
                        merge(groups.get(z), group -> plan.members[district][group])
                            - members * overall[z])
                    <= slack());
  }

  private boolean sizeAllowed(int site) {
    double over = plan.loads[site] - room(site);
    return switch (settings.sizes()) {
      case FIXED -> Math.abs(over) <= slack();
      case CAPACITY -> over <= slack();
      case FREE -> plan.loads[site] == 0 || Arrays.binarySearch(audited.terms.sites(), site) >= 0;
    };
  }

  private double slack() {
    return OFF_TARGET * Recount.sum(audited.loads) / audited.districtCount();
  }

  private double room(int site) {
    return settings.sizes() == Settings.Sizes.CAPACITY
        ? Math.max(audited.loads[site], audited.terms.seats(site))
        : audited.loads[site];
  }

  /** Σ n × min r, over the units. */
  private double cheapestChoices() {
    double[] sum = {0};
    audited.forEachSeat(
        (unit, own, size) -> {
          if (size > 0) {
            double[] shares =
                groups.stream()
                    .mapToDouble(
                        merged ->
                            merge(merged, group -> plan.units.groups().at(unit, group)) / size)
                    .toArray();
            sum[0] +=
                size
                    * weights.entrySet().stream()
                        .mapToDouble(
                            site ->
                                cost(unit, site.getKey())
                                    - dot(shares, site.getValue())
                                    - (1 - Recount.sum(shares)) * dot(overall, site.getValue()))
                        .min()
                        .orElse(Double.NaN);
          }
        });
    return sum[0];
  }

  /** T. With fixed sizes the room is exactly filled, so one rule serves all three kinds. */
  private double sizeTerm(double everyone) {
    double term = 0;
    double unseated = everyone;
    for (Map.Entry<Integer, double[]> site :
        weights.entrySet().stream()
            .sorted(Comparator.comparingDouble(each -> dot(overall, each.getValue())))
            .toList()) {
      double seated =
          settings.sizes() == Settings.Sizes.FREE
              ? unseated
              : Math.min(unseated, room(site.getKey()));
      term += seated * dot(overall, site.getValue());
      unseated -= seated;
    }
    return term;
  }

  private double cost(int unit, int site) {
    double trip = travel.cost(unit, site);
    return settings.squaredCost() ? trip * trip : trip;
  }

  private static double merge(Settings.Coalition merged, IntToDoubleFunction count) {
    return merged.groups().stream().mapToDouble(count::applyAsDouble).sum();
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
