package org.plumbline.report.page.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.criteria.spatial.SpatialFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.view.AuditView;

/** Notices when a figure about equality improves because there is less to share. */
final class LevellingDown {
  /** The share by which the average must fall. */
  private static final double MARGIN = 0.01;

  private LevellingDown() {}

  /** What was lost since the baseline; absent if nothing that this finding compares was. */
  static Optional<String> loss(AuditView view, Finding finding) {
    if (view.baseline().isEmpty()
        || finding instanceof ParityFinding
        || finding instanceof LocalFinding) {
      return Optional.empty();
    }
    boolean money =
        finding instanceof SpatialFinding spatial
            && spatial.basis() == SpatialFinding.Basis.FUNDING;
    Function<DistrictMeasures, OptionalDouble> amount =
        money ? DistrictMeasures::fundingPerPerson : DistrictMeasures::value;
    String key = money ? "report.levelled.funding-" : "report.levelled.score-";
    return closedBest(view, amount)
        .map(id -> view.say(key + "closed", view.districtName(id)))
        .or(
            () ->
                Optional.of(key + "fell")
                    .filter(unused -> averageFalls(view, amount))
                    .map(view::say));
  }

  /**
   * Only a school's closing takes anything away: a dissolved district's money goes with its units.
   */
  private static Optional<String> closedBest(
      AuditView view, Function<DistrictMeasures, OptionalDouble> amount) {
    if (view.study().kind() != StudyKind.SCHOOLS) {
      return Optional.empty();
    }
    List<String> closed = view.audited().change().map(PlanChange::closed).orElse(List.of());
    ToDoubleFunction<DistrictMeasures> figure =
        district -> amount.apply(district).orElse(Double.NEGATIVE_INFINITY);
    List<DistrictMeasures> before = view.audit().baseline().measures().byDistrict();
    double bestKept =
        before.stream()
            .filter(each -> !closed.contains(each.id()))
            .mapToDouble(figure)
            .max()
            .orElse(Double.NEGATIVE_INFINITY);
    return before.stream()
        .filter(each -> figure.applyAsDouble(each) > bestKept)
        .max(Comparator.comparingDouble(figure))
        .map(DistrictMeasures::id);
  }

  private static boolean averageFalls(
      AuditView view, Function<DistrictMeasures, OptionalDouble> amount) {
    return average(view.audited(), amount)
        < (1 - MARGIN) * average(view.audit().baseline(), amount);
  }

  /** Over people; not a number where no district has the amount. */
  private static double average(PlanAudit plan, Function<DistrictMeasures, OptionalDouble> amount) {
    List<DistrictMeasures> known =
        plan.measures().byDistrict().stream()
            .filter(each -> amount.apply(each).isPresent())
            .toList();
    return known.stream()
            .mapToDouble(each -> each.people() * amount.apply(each).orElseThrow())
            .sum()
        / known.stream().mapToDouble(DistrictMeasures::people).sum();
  }
}
