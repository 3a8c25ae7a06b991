package org.plumbline.audit.complaint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.criteria.Complaint;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.Complaints;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;

/** Works each complaint's figures out from its table, as a spreadsheet would. */
class ComplaintTableTest {
  private record Sheet(List<String> header, List<List<Object>> rows) {
    Sheet where(String column, Predicate<Object> test) {
      return new Sheet(
          header, rows.stream().filter(row -> test.test(row.get(header.indexOf(column)))).toList());
    }

    Sheet plan(String role) {
      return where("plan", role::equals);
    }

    Sheet comparing(String first, String second, BiPredicate<Object, Object> test) {
      return new Sheet(
          header,
          rows.stream()
              .filter(
                  row -> test.test(row.get(header.indexOf(first)), row.get(header.indexOf(second))))
              .toList());
    }

    Sheet movers() {
      return comparing("from", "to", (from, to) -> !from.equals(to));
    }

    double number(List<Object> row, String column) {
      return row.get(header.indexOf(column)) instanceof Number number ? number.doubleValue() : 0;
    }

    double sum(String column) {
      return rows.stream().mapToDouble(row -> number(row, column)).sum();
    }

    double mean(String column, String weight) {
      return rows.stream().mapToDouble(row -> number(row, column) * number(row, weight)).sum()
          / sum(weight);
    }

    double share() {
      return sum("members") / (sum("members") + sum("others"));
    }

    double surplus() {
      return rows.stream()
              .mapToDouble(
                  row ->
                      Math.abs(
                          number(row, "members") * (1 - share()) - number(row, "others") * share()))
              .sum()
          / 2;
    }
  }

  private static Study study(int seed) {
    Random random = new Random(seed);
    Supplier<double[]> counts =
        () -> random.doubles(24).map(draw -> Math.floor(60 * draw * draw * draw)).toArray();
    int[] zones = IntStream.range(0, 24).map(unit -> unit % 6 / 2).toArray();
    int[] before = zones.clone();
    IntStream.of(1, 2, 7, 9, 16).forEach(unit -> before[unit] = (zones[unit] + 1) % 3);
    TestStudy study =
        TestStudy.assigning(zones)
            .earlierPlan("before", before)
            .grid(6)
            .group("A", counts.get())
            .group("B", counts.get())
            .group("C", counts.get())
            .values(1, 5, 90)
            .capacities(900, 900, 900)
            .with(Leeway.moving(0.3).anyShapes().effort(0.02));
    return switch (seed % 3) {
      case 0 ->
          study
              .travel(
                  Stream.generate(() -> random.doubles(3).toArray())
                      .limit(24)
                      .toArray(double[][]::new))
              .build();
      case 1 ->
          study
              .kind(StudyKind.FUNDING)
              .funding(Arrays.stream(counts.get()).map(count -> 900 * count).toArray())
              .build();
      default ->
          study
              .kind(StudyKind.ELECTIONS)
              .ensemblePlans(0)
              .with(
                  new Settings.LocalFairness(
                      OptionalDouble.of(0.3), 0.3, OptionalDouble.empty(), OptionalDouble.of(0)))
              .party("L", counts.get())
              .party("R", counts.get())
              .build();
    };
  }

  @Test
  void everyFigureFollowsFromTheTable() {
    Set<String> seen = new TreeSet<>();
    for (int seed = 0; seed < 9; seed++) {
      for (FiledComplaint filed : Plumbline.audit(study(seed)).complaints()) {
        Complaint complaint = filed.complaint();
        Complaints.assertFiguresAreWorded(complaint);
        Sheet sheet = new Sheet(filed.table().header(), filed.table().rows());
        Map<String, Double> worked = figures(complaint, sheet, "audited");
        Set<String> excused =
            Set.of(
                "tolerance",
                "least_ratio",
                "ideal_size",
                "needed",
                "strength",
                "compactness",
                "min_compactness",
                "side_strength",
                "side_strength_after");
        complaint
            .figures()
            .forEach(
                (figure, value) -> {
                  if (!excused.contains(figure.key())) {
                    assertThat(worked.get(figure.key()))
                        .as(filed.id() + " " + figure)
                        .isCloseTo(value, within(1e-5));
                    seen.add(complaint.kind().id() + " " + figure.key());
                  }
                });
        if (!complaint.kind().id().equals("local-fairness")) {
          filed
              .appraisal()
              .byPlan()
              .forEach(
                  (plan, value) ->
                      assertThat(
                              figures(complaint, sheet, plan.equals("before") ? "baseline" : plan)
                                  .get(complaint.basis().figure().key()))
                          .as(filed.id() + " under " + plan)
                          .isCloseTo(value, within(1e-5)));
        }
      }
    }
    assertThat(seen)
        .contains(
            "burden travel_after",
            "burden mean_funding_after",
            "parity remedy_named_deviation",
            "proportionality worst_mean",
            "envy evidence_moved",
            "envy remedy_named_mean",
            "spatial-inequality amount_after",
            "local-fairness unhappy");
  }

  private static Map<String, Double> figures(Complaint complaint, Sheet all, String role) {
    Map<String, Double> figures = new HashMap<>();
    Sheet own = all.plan(role);
    switch (complaint.kind().id()) {
      case "burden" -> burden(figures, own, all.plan("remedy"), complaint.districts());
      case "parity" -> parity(figures, own, all.plan("remedy"), complaint.districts());
      case "spatial-inequality" -> spatial(figures, own, all.plan("remedy"));
      case "local-fairness" ->
          figures.putAll(
              Map.of(
                  "people",
                  own.sum("people"),
                  "unhappy",
                  own.sum("unhappy"),
                  "unhappy_after",
                  all.plan("remedy").sum("unhappy")));
      default -> seats(figures, own, all);
    }
    return figures;
  }

  private static void burden(
      Map<String, Double> figures, Sheet own, Sheet remedy, List<String> named) {
    Sheet movers = own.movers();
    double members = own.sum("members");
    double moved = movers.sum("members") / members;
    double others = movers.sum("others") / own.sum("others");
    figures.putAll(
        Map.of(
            "people",
            members,
            "movers",
            movers.sum("members"),
            "moved",
            moved,
            "others_moved",
            others,
            "excess_moved",
            moved - others,
            "ratio",
            moved / others,
            "share_of_movers",
            movers.share()));
    figures.put(
        "to_higher_value",
        own.comparing("value_before", "value_after", (from, to) -> (double) to > (double) from)
                .sum("members")
            / members);
    figures.put(
        "to_lower_value",
        own.comparing("value_before", "value_after", (from, to) -> (double) to < (double) from)
                .sum("members")
            / members);
    for (String when : List.of("before", "after")) {
      figures.put("travel_" + when, movers.mean("trip_" + when, "routed_members"));
      figures.put("mean_funding_" + when, own.mean("funding_" + when, "members"));
      figures.put("movers_funding_" + when, movers.mean("funding_" + when, "members"));
    }
    figures.put("remedy_movers", remedy.movers().sum("members"));
    figures.put("remedy_moved", remedy.movers().sum("members") / members);
    figures.put("named_movers", movers.where("from", named::contains).sum("members"));
    figures.put(
        "remedy_named_movers", remedy.movers().where("from", named::contains).sum("members"));
  }

  private static void parity(
      Map<String, Double> figures, Sheet own, Sheet remedy, List<String> named) {
    BiFunction<Sheet, Object, Double> deviation =
        (plan, id) -> Math.abs(plan.where("district", id::equals).share() - plan.share());
    figures.put("overall_share", own.share());
    figures.put("district_share", own.where("district", named.get(0)::equals).share());
    figures.put(
        "districts_beyond",
        (double) own.where("district", id -> deviation.apply(own, id) > 0.1).rows().size());
    figures.put("surplus", own.surplus());
    figures.put("unevenness", own.surplus() / own.sum("members") / (1 - own.share()));
    figures.put("remedy_surplus", remedy.surplus());
    figures.put(
        "named_deviation",
        named.stream().mapToDouble(id -> deviation.apply(own, id)).sum() / named.size());
    figures.put(
        "remedy_named_deviation",
        named.stream().mapToDouble(id -> deviation.apply(remedy, id)).sum() / named.size());
  }

  private static void spatial(Map<String, Double> figures, Sheet own, Sheet remedy) {
    double amount = own.mean("amount", "residents");
    double around = own.where("role", "neighbour"::equals).mean("amount", "people");
    figures.putAll(
        Map.of(
            "people",
            own.sum("residents"),
            "amount",
            amount,
            "neighbours_amount",
            around,
            "shortfall",
            around - amount,
            "index",
            own.sum("mean_gap") / own.sum("amount"),
            "amount_after",
            remedy.mean("amount", "residents")));
  }

  private static void seats(Map<String, Double> figures, Sheet own, Sheet all) {
    List<String> groups = List.of("members", "against_members", "others");
    Sheet evidence = all.plan("evidence");
    double mean = own.mean("value", "members");
    double best = all.plan("best").mean("value", "members");
    double worst = all.plan("worst").mean("value", "members");
    double remedy = all.plan("remedy").mean("value", "members");
    figures.putAll(
        Map.of(
            "people",
            own.sum("members"),
            "mean",
            mean,
            "best_mean",
            best,
            "worst_mean",
            worst,
            "share_mean",
            best / 3,
            "position",
            (mean - worst) / (best - worst),
            "remedy_mean",
            remedy,
            "remedy_position",
            (remedy - worst) / (best - worst)));
    figures.put("shortfall_seats", own.sum("members") * (best / 3 - mean) / 90);
    figures.put(
        "overall_mean",
        groups.stream()
                .filter(column -> own.sum(column) > 0)
                .mapToDouble(column -> own.mean("value", column) * own.sum(column))
                .sum()
            / groups.stream().mapToDouble(own::sum).sum());
    figures.put("other_mean", own.mean("value", "against_members"));
    figures.put("evidence_mean", evidence.mean("value", "members"));
    figures.put("evidence_other_mean", evidence.mean("value", "against_members"));
    figures.put("evidence_moved", evidence.sum("arrivals"));
    figures.put(
        "evidence_empty_seats",
        evidence.rows().stream()
            .mapToDouble(
                row ->
                    Math.max(
                        0,
                        evidence.number(row, "people")
                            - own.where("district", row.get(1)::equals).sum("people")))
            .sum());
    figures.put("named_mean", own.mean("value", "named_members"));
    figures.put("remedy_named_mean", all.plan("remedy").mean("value", "named_members"));
  }
}
