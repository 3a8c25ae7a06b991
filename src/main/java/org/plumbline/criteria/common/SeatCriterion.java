package org.plumbline.criteria.common;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;
import org.plumbline.solver.Solvers;
import org.plumbline.work.Workers;

/** A criterion on who has which seats. It needs groups, values and the solver of flows. */
public abstract class SeatCriterion implements Criterion {

  @Override
  public Optional<Message> missingInput(Study study) {
    if (study.units().groups().size() < 2) {
      return Optional.of(Message.of("seating.no-groups"));
    }
    if (!study.hasValues()) {
      return Optional.of(Message.of("seating.no-values"));
    }
    return nothingToCompare(study, study.audited().assignment())
        .or(
            () ->
                Solvers.available()
                    ? Optional.empty()
                    : Optional.of(Message.of("seating.no-solver")));
  }

  /** A reason, unless two groups have members and two open sites differ in value. */
  @Override
  public Optional<Message> nothingToCompare(Study study, Assignment plan) {
    Tally tally = new Tally(study, plan);
    if (IntStream.range(0, study.units().groups().size())
            .filter(group -> tally.groupTotal(group) > 0)
            .count()
        < 2) {
      return Optional.of(Message.of("seating.no-members"));
    }
    int[] open =
        study.settings().unusedSitesOpen()
            ? IntStream.range(0, study.sites().size()).toArray()
            : plan.districts();
    if (open.length < 2) {
      return Optional.of(Message.of("measures.too-few-districts"));
    }
    return Arrays.stream(open)
                .mapToDouble(site -> study.sites().get(site).value().orElse(0))
                .distinct()
                .count()
            < 2
        ? Optional.of(Message.of("seating.equal-values"))
        : Optional.empty();
  }

  @Override
  public List<SensitivityTrial> sensitivity(PlanContext audited, Finding finding, Workers workers) {
    return StudyVariant.tryAll(
        Stream.concat(StudyVariant.ofReach(audited), StudyVariant.ofValues(audited)),
        this,
        workers);
  }
}
