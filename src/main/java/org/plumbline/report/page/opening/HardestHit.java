package org.plumbline.report.page.opening;

import java.util.Comparator;
import java.util.Optional;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.measures.change.PlanChange.GroupChange;
import org.plumbline.model.Study;
import org.plumbline.model.Tolerance;

/** The group or subgroup that a change moves most, where it is moved clearly more than the rest. */
record HardestHit(String name, GroupChange change) {
  /** As for a complaint: a large share of a handful of people does not lead. */
  private static final double FEWEST_MOVERS = 20;

  static Optional<HardestHit> of(Study study, PlanChange change) {
    double ratio = study.settings().change().ratio();
    return change.byGroup().entrySet().stream()
        .map(entry -> new HardestHit(entry.getKey(), entry.getValue()))
        .filter(group -> group.change.people() >= FEWEST_MOVERS)
        .filter(
            group -> group.change.members() < change.people() / change.moved() - Tolerance.FIGURE)
        .filter(group -> group.change.moved() >= ratio * group.change.othersMoved())
        .max(Comparator.comparingDouble(group -> group.change.moved()));
  }
}
