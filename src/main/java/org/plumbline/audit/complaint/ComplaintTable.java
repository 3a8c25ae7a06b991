package org.plumbline.audit.complaint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintCounts;

/**
 * A complaint's counts under every plan that it gives a figure for.
 *
 * @param identifying whether it has a row for each unit, or a small count of a group
 */
public record ComplaintTable(List<String> header, List<List<Object>> rows, boolean identifying) {

  static ComplaintTable of(Complaint complaint, AuditedPlans plans, Set<String> compared) {
    ComplaintCounts counts = complaint.counts();
    Map<String, PlanAudit> byRole = new LinkedHashMap<>(Map.of("audited", plans.audited()));
    plans.earlier().forEach(plan -> byRole.put("baseline", plan));
    plans.neutral().forEach(plan -> byRole.put(plan.id(), plan));
    byRole.values().removeIf(plan -> !compared.contains(plan.id()));
    complaint.remedy().ifPresent(id -> byRole.put("remedy", plans.byId(id)));

    List<List<Object>> rows = new ArrayList<>();
    BiConsumer<String, List<List<Object>>> add =
        (role, some) -> some.forEach(row -> rows.add(prepend(role, row)));
    byRole.forEach(
        (role, plan) -> add.accept(role, counts.rows().apply(AuditedPlans.compared(plan))));
    counts.further().forEach(add);

    List<String> header = prepend("plan", counts.header());
    boolean small =
        counts.groupCounts().stream()
            .map(header::indexOf)
            .anyMatch(
                column ->
                    rows.stream()
                        .anyMatch(
                            row -> isSmall(row.get(column), plans.study().settings().minCount())));
    return new ComplaintTable(header, rows, small || header.contains("unit"));
  }

  private static boolean isSmall(Object cell, int minCount) {
    return cell instanceof Number count
        && count.doubleValue() > 0
        && count.doubleValue() < minCount;
  }

  private static <T> List<T> prepend(T first, List<T> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }
}
