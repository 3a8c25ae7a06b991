package org.plumbline.audit;

import java.util.List;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.envy.EnvyCriterion;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.criteria.parity.ParityCriterion;
import org.plumbline.criteria.proportionality.ProportionalityCriterion;
import org.plumbline.criteria.spatial.SpatialCriterion;

/**
 * The one registration of the criteria, in the report's order. All their other parts are found by
 * id.
 */
public final class Criteria {
  private Criteria() {}

  /**
   * New instances for one audit, since a criterion may cache work across the plans of its study.
   */
  public static List<Criterion> all() {
    return List.of(
        new ParityCriterion(),
        new ProportionalityCriterion(),
        new EnvyCriterion(),
        new SpatialCriterion(),
        new LocalCriterion());
  }

  public static List<String> ids() {
    return all().stream().map(Criterion::id).toList();
  }
}
