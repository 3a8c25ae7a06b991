package org.plumbline.measures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.criteria.parity.ParityCriterion;
import org.plumbline.criteria.parity.ParityFinding;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.testing.RealStudies;
import org.plumbline.work.Workers;

/** Figures that other people's tools give for real data. */
class OutsideChecksTest {
  private static PlanContext read(String name) {
    Study study = Plumbline.read(RealStudies.path(name));
    return new PlanContext(study, study.audited());
  }

  @Test
  void sacramentoIsAsSegregatedAsInPysalsTests() {
    PlanContext tracts = read("sacramento");

    Measures measures = PlanMeasurer.measure(tracts, tracts.assignment());
    ParityFinding parity =
        (ParityFinding) new ParityCriterion().evaluator(tracts, Workers.quiet()).finding();

    assertThat(measures.segregation().orElseThrow().theilH()).isCloseTo(0.171016030, within(1e-9));
    assertThat(parity.dissimilarity()).isCloseTo(0.413408726, within(1e-9));
  }

  @Test
  void iowasSweepHasAnEfficiencyGapAndNoDeclination() {
    PlanContext iowa = read("iowa");

    Partisan votes = PlanMeasurer.measure(iowa, iowa.assignment()).partisan().orElseThrow();

    assertThat(votes.efficiencyGap()).hasValueCloseTo(-0.398729043, within(1e-9));
    assertThat(votes.withheld()).containsOnlyKeys("declination");
  }
}
