package org.plumbline.criteria.local;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.plumbline.criteria.local.corridor.CorridorAudit;
import org.plumbline.criteria.local.corridor.Stretch;
import org.plumbline.criteria.local.definition.Catalogue;
import org.plumbline.criteria.local.definition.Cause;
import org.plumbline.criteria.local.definition.Rules;
import org.plumbline.criteria.local.definition.Terrain;
import org.plumbline.criteria.local.definition.Winners;
import org.plumbline.criteria.local.goal.Adversary;
import org.plumbline.criteria.local.map.MapAudit;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;

/** Turns the audit's own search on the plans that are tried as alternatives to the audited one. */
final class Challenger implements Adversary {
  /** A probe's share of the steps of an audit. */
  private static final double PROBE_SHARE = 0.05;

  private final Inquiry inquiry;
  private final Rules rules;
  private final Terrain terrain;
  private final Optional<List<Stretch>> stretches;

  Challenger(Inquiry inquiry, Frame audited, Rules rules) {
    this.inquiry = inquiry;
    this.rules = rules;
    terrain = Terrain.of(audited.study(), audited.assignment());
    stretches =
        audited
            .study()
            .geography()
            .corridor()
            .map(corridor -> Stretch.of(corridor, audited.assignment()));
  }

  @Override
  public Catalogue probe(Assignment plan, int side, List<int[]> known, long seed) {
    Cause cause = new Cause(terrain, new Winners(inquiry.sides(), plan).unhappy(side), rules);
    if (stretches.isPresent()) {
      return CorridorAudit.survey(cause, stretches.get()).catalogue();
    }
    Catalogue catalogue = new Catalogue(cause);
    known.forEach(catalogue::offer);
    MapAudit.search(
        catalogue, (long) (PROBE_SHARE * inquiry.stepsPerSide()), new SplittableRandom(seed));
    return catalogue;
  }

  @Override
  public void confront(Assignment plan, List<int[]> known) {
    inquiry.settle(plan, rules, known);
  }
}
