package org.plumbline.audit.adoptable;

import java.util.List;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.envy.EnvyCriterion;
import org.plumbline.criteria.parity.ParityCriterion;
import org.plumbline.criteria.proportionality.ProportionalityCriterion;
import org.plumbline.criteria.spatial.SpatialCriterion;

/** The criteria that can move the lines of a schools study. Local fairness is advisory there. */
final class SchoolCriteria {
  static final List<Criterion> ALL =
      List.of(
          new ParityCriterion(),
          new ProportionalityCriterion(),
          new EnvyCriterion(),
          new SpatialCriterion());

  private SchoolCriteria() {}
}
