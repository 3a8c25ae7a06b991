package org.plumbline.criteria.proportionality;

import java.util.Optional;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.seating.Lazy;
import org.plumbline.criteria.seating.Roster;
import org.plumbline.model.Allocation;
import org.plumbline.model.Frame;
import org.plumbline.model.GroupAllocation;
import org.plumbline.search.Goal;
import org.plumbline.work.Workers;

/** Proportionality within one frame. */
final class ProportionalityExaminer implements Examiner {
  private final Extremes extremes;
  private final Lazy<Extremes> wholeExtremes;
  private final ProportionalityFinding finding;

  ProportionalityExaminer(Frame frame, Workers workers) {
    Roster roster = Roster.of(frame);
    extremes = new Extremes(roster, workers);
    wholeExtremes = new Lazy<>(this::inWholePersons);
    finding = extremes.judge(roster.seating(), 0);
  }

  private Extremes inWholePersons() {
    Roster whole = extremes.roster().inWholePersons();
    if (whole.equals(extremes.roster())) {
      return extremes;
    }
    // A thread that waited on the shared pool while holding the lock could be handed a task that
    // wants the same lock.
    try (Workers alone = Workers.quiet()) {
      return new Extremes(whole, alone);
    }
  }

  @Override
  public ProportionalityFinding finding() {
    return finding;
  }

  /** A plan by group is made of whole persons, so it is judged on the rounded counts. */
  @Override
  public ProportionalityFinding examine(Allocation allocation) {
    Extremes terms = allocation instanceof GroupAllocation ? wholeExtremes.get() : extremes;
    Roster roster = terms.roster();
    return terms.judge(roster.seatingOf(allocation), roster.beyondReach(allocation));
  }

  @Override
  public Optional<Goal> goal() {
    return Optional.of(ProportionalityGoal.of(extremes.roster().frame(), finding));
  }
}
