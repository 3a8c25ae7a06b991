package org.plumbline.verify.complaints;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.Indices;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.Routes;
import org.plumbline.verify.recount.UnhappyPeople;

/**
 * That a complaint's table gives, for each published plan that it compares, the right names and the
 * right count of those concerned in every district.
 */
final class ComplaintTableChecks {
  private final PublishedFigures complaint;
  private final AuditUnderReview audit;
  private final List<String> header;
  private final List<List<String>> rows;

  ComplaintTableChecks(PublishedFigures complaint, AuditUnderReview audit) {
    this.complaint = complaint;
    this.audit = audit;
    complaint.expect("table", "evidence/" + complaint.text("id") + ".table.csv");
    List<List<String>> table = audit.folder.table(complaint.text("table"));
    header = table.get(0);
    rows = table.subList(1, table.size());
  }

  void check() {
    for (String id : complaint.at("comparison").at("by_plan").names()) {
      String role =
          id.equals(audit.study.audited().id())
              ? "audited"
              : id.equals(audit.study.baseline().id()) ? "baseline" : id;
      check(role, audit.plan(id));
    }
    audit.remedy(complaint).ifPresent(remedy -> check("remedy", remedy));
  }

  private void check(String role, Recount plan) {
    List<List<String>> own = rows.stream().filter(row -> cell(row, "plan").equals(role)).toList();
    String group = complaint.text("group");
    Map<List<String>, Double> due = new HashMap<>();
    switch (complaint.text("criterion")) {
      case BurdenComplaintChecks.KIND -> {
        new Routes(audit.baseline(), plan)
            .members(group)
            .forEach(
                (route, members) ->
                    due.put(List.of(plan.id(route.from()), plan.id(route.to())), members));
        counts(own, List.of("from", "to"), "members", due);
        names(own, "from", "from_name", plan);
        names(own, "to", "to_name", plan);
        return;
      }
      case "spatial-inequality" -> {
        int district = AuditUnderReview.firstDistrict(complaint, plan);
        new Routes(audit.audited(), plan)
            .people.forEach(
                (route, people) ->
                    due.merge(
                        List.of(plan.id(route.to())),
                        route.from() == district ? people : 0,
                        Double::sum));
        counts(own, List.of("district"), "residents", due);
      }
      case "local-fairness" -> {
        UnhappyPeople unhappyPeople = new UnhappyPeople(plan);
        audit
            .folder
            .rows(complaint.text("evidence"), "unit")
            .forEach(
                unit ->
                    due.put(
                        unit,
                        unhappyPeople.unhappy(
                            List.of(plan.indices.unit(unit.get(0))), unhappyPeople.side(group))));
        counts(own, List.of("unit"), "unhappy", due);
      }
      default -> {
        plan.districts()
            .forEach(
                site ->
                    due.put(List.of(plan.id(site)), plan.members[site][plan.indices.group(group)]));
        counts(own, List.of("district"), "members", due);
      }
    }
    names(own, "district", "name", plan);
  }

  private void counts(
      List<List<String>> own, List<String> keys, String column, Map<List<String>, Double> due) {
    Map<List<String>, Double> listed = new HashMap<>();
    own.forEach(
        row ->
            listed.merge(
                keys.stream().map(key -> cell(row, key)).toList(),
                Indices.number(cell(row, column)),
                Double::sum));
    complaint
        .at("table")
        .requireNone(
            Stream.concat(due.keySet().stream(), listed.keySet().stream())
                .distinct()
                .filter(
                    key ->
                        !PublishedFigures.same(
                            due.getOrDefault(key, 0.0), listed.getOrDefault(key, 0.0)))
                .map(key -> String.join(" to ", key))
                .sorted(),
            "leaves out or miscounts the " + column + " of");
  }

  private void names(List<List<String>> own, String idColumn, String nameColumn, Recount plan) {
    complaint
        .at("table")
        .requireNone(
            own.stream()
                .filter(
                    row ->
                        !plan.study
                            .sites()
                            .get(plan.indices.site(cell(row, idColumn)))
                            .name()
                            .equals(cell(row, nameColumn)))
                .map(row -> cell(row, idColumn)),
            "gives another name to");
  }

  private String cell(List<String> row, String column) {
    if (!header.contains(column)) {
      throw new Unreadable("its table has no column " + column);
    }
    return row.get(header.indexOf(column));
  }
}
