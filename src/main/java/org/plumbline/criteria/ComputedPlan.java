package org.plumbline.criteria;

import java.util.List;
import java.util.Optional;
import org.plumbline.model.Allocation;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.search.Counterexamples;

/**
 * A yardstick or an adoptable plan.
 *
 * @param bound a proven limit on what any plan of its kind can reach
 * @param curve gain against share moved, from real plans, starting with the audited one; or empty
 * @param details figures that only this plan has
 * @param attachments tables published beside the plan's file
 * @param caveats what the reader must know, such as a solve that stopped at its effort limit
 * @param newDistricts for a plan drawn afresh, the ids of its districts, none of them a site's. The
 *     allocation numbers them after the study's sites, as {@link Study#withDistricts} does.
 * @param counterexamples what its search found against it; not published
 */
public record ComputedPlan(
    String id,
    Allocation allocation,
    Optional<Bound> bound,
    List<CurvePoint> curve,
    Optional<PlanDetails> details,
    List<Attachment> attachments,
    List<Message> caveats,
    List<String> newDistricts,
    Counterexamples counterexamples)
    implements PlanAttempt {

  /** A plan over the study's own sites, with nothing more said of it yet. */
  public static ComputedPlan of(String id, Allocation allocation) {
    return new ComputedPlan(
        id,
        allocation,
        Optional.empty(),
        List.of(),
        Optional.empty(),
        List.of(),
        List.of(),
        List.of(),
        Counterexamples.NONE);
  }

  /** The details, if they are of this type. */
  public <D extends PlanDetails> Optional<D> details(Class<D> type) {
    return details.filter(type::isInstance).map(type::cast);
  }

  public ComputedPlan withBound(Bound proven) {
    return new ComputedPlan(
        id,
        allocation,
        Optional.of(proven),
        curve,
        details,
        attachments,
        caveats,
        newDistricts,
        counterexamples);
  }

  public ComputedPlan withCurve(List<CurvePoint> points) {
    return new ComputedPlan(
        id,
        allocation,
        bound,
        points,
        details,
        attachments,
        caveats,
        newDistricts,
        counterexamples);
  }

  public ComputedPlan withDetails(PlanDetails figures) {
    return new ComputedPlan(
        id,
        allocation,
        bound,
        curve,
        Optional.of(figures),
        attachments,
        caveats,
        newDistricts,
        counterexamples);
  }

  public ComputedPlan withAttachments(List<Attachment> tables) {
    return new ComputedPlan(
        id, allocation, bound, curve, details, tables, caveats, newDistricts, counterexamples);
  }

  public ComputedPlan withCaveats(List<Message> notes) {
    return new ComputedPlan(
        id, allocation, bound, curve, details, attachments, notes, newDistricts, counterexamples);
  }

  public ComputedPlan withNewDistricts(List<String> ids) {
    return new ComputedPlan(
        id, allocation, bound, curve, details, attachments, caveats, ids, counterexamples);
  }

  public ComputedPlan withCounterexamples(Counterexamples found) {
    return new ComputedPlan(
        id, allocation, bound, curve, details, attachments, caveats, newDistricts, found);
  }

  /** The headline figure of a real plan that moves these shares of the people and of the units. */
  public record CurvePoint(double moved, double unitsMoved, double value) {}

  /** The table {@code plans/ID.NAME.csv}. A cell is a string or a number. */
  public record Attachment(String name, List<String> header, List<List<Object>> rows) {}
}
