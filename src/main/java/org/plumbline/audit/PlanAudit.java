package org.plumbline.audit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Finding;
import org.plumbline.measures.Measures;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.Allocation;
import org.plumbline.model.Message;
import org.plumbline.model.Site;

/**
 * Everything found about one plan.
 *
 * @param title the study's title for a given plan; for a computed plan, the bundle's
 * @param sites what the allocation's district indices refer to: the study's sites, followed by any
 *     that this plan draws afresh
 * @param moved the share of people placed otherwise than in the audited plan
 * @param movedFromBaseline the same against the first plan; absent where district numbers are mere
 *     labels
 * @param counterparts where district numbers are mere labels, the audited plan's district that each
 *     of this plan's stands for in {@code moved}, by id; otherwise empty
 * @param moves what an adoptable plan changes; empty for the other kinds
 * @param findings one for every criterion, by its id, in the report's order
 * @param computed what came with the plan; absent for a given one
 * @param change against the baseline; absent for the baseline itself
 * @param changeFromAudited absent for a given plan
 */
public record PlanAudit(
    String id,
    Message title,
    PlanKind kind,
    Allocation allocation,
    List<Site> sites,
    double moved,
    OptionalDouble movedFromBaseline,
    Map<String, String> counterparts,
    List<Move> moves,
    Measures measures,
    Map<String, Finding> findings,
    Optional<ComputedPlan> computed,
    Optional<PlanChange> change,
    Optional<PlanChange> changeFromAudited) {

  PlanAudit withChanges(PlanChange fromBaseline, Optional<PlanChange> fromAudited) {
    return new PlanAudit(
        id,
        title,
        kind,
        allocation,
        sites,
        moved,
        movedFromBaseline,
        counterparts,
        moves,
        measures,
        findings,
        computed,
        Optional.of(fromBaseline),
        fromAudited);
  }

  /** Whether both place as many people, within 1%, so that neither gains by leaving some out. */
  public boolean isComparableWith(PlanAudit other) {
    double most = Math.max(measures.people(), other.measures.people());
    return Math.abs(measures.people() - other.measures.people()) <= most / 100;
  }

  /** The finding of this type, if its criterion ran. */
  public <F extends Finding> Optional<F> finding(Class<F> type) {
    return findings.values().stream().filter(type::isInstance).map(type::cast).findFirst();
  }

  /** The path of one of its files, such as {@code moves.csv}, within the output folder. */
  public String file(String ending) {
    return "plans/" + id + "." + ending;
  }
}
