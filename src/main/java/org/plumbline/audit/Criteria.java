package org.plumbline.audit;

import java.util.List;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.envy.EnvyCriterion;
import org.plumbline.criteria.local.LocalCriterion;
import org.plumbline.criteria.parity.ParityCriterion;
import org.plumbline.criteria.proportionality.ProportionalityCriterion;
import org.plumbline.criteria.spatial.SpatialCriterion;

/** The criteria, in the report's order. */
public final class Criteria {
  public static final List<Criterion> ALL =
      List.of(
          new ParityCriterion(),
          new ProportionalityCriterion(),
          new EnvyCriterion(),
          new SpatialCriterion(),
          new LocalCriterion());

  private Criteria() {}

  public static List<String> ids() {
    return ALL.stream().map(Criterion::id).toList();
  }
}
