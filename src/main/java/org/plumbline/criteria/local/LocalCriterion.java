package org.plumbline.criteria.local;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.CriterionEvaluator;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.SensitivityTrial;
import org.plumbline.criteria.common.InhabitedDistricts;
import org.plumbline.criteria.local.definition.Sides;
import org.plumbline.model.Assignment;
import org.plumbline.model.Geography;
import org.plumbline.model.Message;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.work.Workers;

/** The local-fairness criterion. */
public final class LocalCriterion implements Criterion {
  static final String ID = "local-fairness";

  /** The contexts of one study share a cache, so that each given plan is searched once. */
  private final IdentityHashMap<Study, DeviatingGroupCache> caches = new IdentityHashMap<>();

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Optional<Message> missingInput(Study study) {
    if (study.units().sides().size() < 2) {
      return Optional.of(Message.of("local.no-sides"));
    }
    Assignment audited = study.audited().assignment();
    Geography geography = study.geography();
    if (geography.neighbours().isEmpty() && geography.corridor().isEmpty()) {
      return InhabitedDistricts.tooFew(study, audited)
          .or(() -> Optional.of(Message.of("local.no-neighbours")));
    }
    return nothingToCompare(study, audited);
  }

  @Override
  public Optional<Message> nothingToCompare(Study study, Assignment plan) {
    Sides sides = new Sides(study.units());
    if (IntStream.range(0, sides.count())
            .filter(side -> plan.placed().anyMatch(unit -> sides.people(side, unit) > 0))
            .count()
        < 2) {
      return Optional.of(
          Message.of(study.units().votes().isEmpty() ? "local.one-group" : "local.one-party"));
    }
    // A lone district is itself the ideal size, so those who lose in it are too few by definition.
    return study.settings().localFairness().idealSize().isPresent()
        ? Optional.empty()
        : InhabitedDistricts.tooFew(study, plan);
  }

  @Override
  public Optional<Message> advisory(Study study) {
    return study.kind() == StudyKind.ELECTIONS
        ? Optional.empty()
        : Optional.of(Message.of("local.advisory"));
  }

  /** Three points, since the strongest group that the search finds varies that much by seed. */
  @Override
  public double margin(Study study) {
    return 0.03;
  }

  @Override
  public List<SensitivityTrial> sensitivity(PlanContext audited, Finding finding, Workers workers) {
    return BetaSensitivity.trials(audited.study(), (LocalFinding) finding, this, workers);
  }

  @Override
  public CriterionEvaluator evaluator(PlanContext context, Workers workers) {
    return new LocalEvaluator(cacheFor(context.study(), workers), context);
  }

  private synchronized DeviatingGroupCache cacheFor(Study study, Workers workers) {
    return caches.computeIfAbsent(study, same -> new DeviatingGroupCache(same, workers));
  }
}
