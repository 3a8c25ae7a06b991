package org.plumbline.audit.complaint;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintBasis;
import org.plumbline.criteria.ComplaintCounts;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.criteria.ComplaintKind;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.common.SeatClaims;
import org.plumbline.measures.change.PlanChange.GroupChange;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Tolerance;

/**
 * The case of a group or subgroup that the audited plan moves much more often than everyone else.
 */
final class BurdenComplaints {
  private static final ComplaintKind KIND = new ComplaintKind("burden", "burden");
  private static final int FEWEST_MOVERS = 20;
  private static final double MARGIN = 0.01;

  private record RemedyEffect(String planId, GroupChange change, double namedMovers) {}

  private final Study study;
  private final AuditedPlans plans;
  private final String name;
  private final GroupChange change;

  private BurdenComplaints(AuditedPlans plans, String name, GroupChange change) {
    this.plans = plans;
    this.name = name;
    this.change = change;
    study = plans.study();
  }

  static List<Complaint> all(AuditedPlans plans) {
    if (plans.study().kind() == StudyKind.ELECTIONS) {
      return List.of();
    }
    return plans.audited().change().stream()
        .flatMap(change -> change.byGroup().entrySet().stream())
        .flatMap(
            group ->
                new BurdenComplaints(plans, group.getKey(), group.getValue()).complaint().stream())
        .toList();
  }

  /** Where nobody else moves there is no ratio, and the group bears the whole change. */
  private boolean isBurdened(GroupChange moves) {
    return moves.people() >= FEWEST_MOVERS - Tolerance.PEOPLE
        && moves.ratio().stream()
            .allMatch(ratio -> ratio >= study.settings().change().ratio() - Tolerance.FIGURE);
  }

  private Optional<Complaint> complaint() {
    if (!isBurdened(change)) {
      return Optional.empty();
    }
    GroupRoutes routes = routes(plans.audited());
    if (!routes.hasOthers()) {
      return Optional.empty();
    }
    List<Integer> named = SeatClaims.largest(routes.leavers());
    double namedMovers = routes.leavers(named);
    Optional<RemedyEffect> remedy = remedy(named, namedMovers);
    return Optional.of(
        new Complaint(
            KIND,
            name,
            Complaint.Grounds.BURDEN,
            new BurdenClaim(study, name, change).message(),
            change.people(),
            figures(routes, remedy, namedMovers),
            named.stream().map(site -> study.sites().get(site).id()).toList(),
            Optional.empty(),
            new Evidence.Allocated(study.audited().assignment()),
            remedy.map(RemedyEffect::planId),
            basis(),
            new ComplaintCounts(
                GroupRoutes.HEADER,
                Set.of("members", "others", "routed_members"),
                plan -> routes(plans.byId(plan.id())).rows(plans.baseline()),
                Map.of())));
  }

  private GroupRoutes routes(PlanAudit plan) {
    return new GroupRoutes(study, name, plan);
  }

  /** Absent for the baseline. */
  private Optional<GroupChange> changeUnder(PlanAudit plan) {
    return plan.change().map(each -> each.byGroup().get(name));
  }

  private static double excess(GroupChange moves) {
    return moves.moved() - moves.othersMoved();
  }

  private ComplaintBasis basis() {
    return new ComplaintBasis(
        BurdenFigure.EXCESS_MOVED,
        true,
        MARGIN,
        excess(change) / change.moved(),
        plan ->
            Optional.of(
                changeUnder(plans.byId(plan.id())).map(BurdenComplaints::excess).orElse(0.0)),
        plan -> changeUnder(plans.byId(plan.id())).filter(this::isBurdened).isPresent());
  }

  /** The plan drawn for this comes first, since it alone is held to the audited plan's job. */
  private Optional<RemedyEffect> remedy(List<Integer> named, double namedMovers) {
    return plans
        .adoptable()
        .flatMap(
            plan ->
                changeUnder(plan)
                    .filter(after -> after.people() <= change.people() - 1)
                    .map(after -> new RemedyEffect(plan.id(), after, routes(plan).leavers(named)))
                    .stream())
        .filter(effect -> effect.namedMovers() <= namedMovers - 1)
        .min(
            Comparator.comparing((RemedyEffect effect) -> !effect.planId().equals(BurdenPlan.ID))
                .thenComparingDouble(effect -> effect.change().people()));
  }

  private Map<ComplaintFigure, Double> figures(
      GroupRoutes routes, Optional<RemedyEffect> remedy, double namedMovers) {
    Map<ComplaintFigure, Double> figures = new LinkedHashMap<>();
    BiConsumer<ComplaintFigure, OptionalDouble> ifKnown =
        (figure, value) -> value.ifPresent(known -> figures.put(figure, known));
    figures.put(BurdenFigure.PEOPLE, change.members());
    figures.put(BurdenFigure.MOVERS, change.people());
    figures.put(BurdenFigure.MOVED, change.moved());
    figures.put(BurdenFigure.OTHERS_MOVED, change.othersMoved());
    figures.put(BurdenFigure.EXCESS_MOVED, excess(change));
    ifKnown.accept(BurdenFigure.RATIO, change.ratio());
    figures.put(BurdenFigure.LEAST_RATIO, study.settings().change().ratio());
    ifKnown.accept(BurdenFigure.SHARE_OF_MOVERS, change.shareOfMovers());
    ifKnown.accept(BurdenFigure.TO_HIGHER_VALUE, change.toHigherValue());
    ifKnown.accept(BurdenFigure.TO_LOWER_VALUE, change.toLowerValue());
    ifKnown.accept(BurdenFigure.TRAVEL_BEFORE, change.travelBefore());
    ifKnown.accept(BurdenFigure.TRAVEL_AFTER, change.travelAfter());
    ifKnown.accept(BurdenFigure.MEAN_FUNDING_BEFORE, change.meanFundingBefore());
    ifKnown.accept(BurdenFigure.MEAN_FUNDING_AFTER, change.meanFundingAfter());
    routes
        .moversFunding(plans.baseline())
        .ifPresent(
            funding -> {
              figures.put(BurdenFigure.MOVERS_FUNDING_BEFORE, funding.before());
              figures.put(BurdenFigure.MOVERS_FUNDING_AFTER, funding.after());
            });
    remedy.ifPresent(
        plan -> {
          figures.put(BurdenFigure.REMEDY_MOVERS, plan.change().people());
          figures.put(BurdenFigure.REMEDY_MOVED, plan.change().moved());
          figures.put(BurdenFigure.NAMED_MOVERS, namedMovers);
          figures.put(BurdenFigure.REMEDY_NAMED_MOVERS, plan.namedMovers());
        });
    return figures;
  }
}
