package org.plumbline.criteria.local.definition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The candidate districts found so far for one problem, and for each cell the strongest that
 * includes it.
 */
public final class CandidatePool {
  /**
   * Two candidates are near-duplicates when they share more than this much of the smaller's people.
   */
  private static final double NEAR_DUPLICATE = 0.5;

  /** A full pool keeps only its leading candidates, so that memory stays bounded. */
  private static final int CAPACITY = 400;

  private static final int KEPT_WHEN_FULL = CAPACITY / 8;

  private final DeviatingGroupProblem problem;
  private final double[] strongest;
  private final @Nullable CandidateDistrict[] bestByCell;
  private final List<CandidateDistrict> candidates = new ArrayList<>();
  private double strength;
  private boolean deviates;

  public CandidatePool(DeviatingGroupProblem problem) {
    this.problem = problem;
    strongest = new double[problem.graph().cells()];
    bestByCell = new CandidateDistrict[strongest.length];
  }

  /** A copy, which can take more candidates without changing the original. */
  public CandidatePool copy() {
    CandidatePool copy = new CandidatePool(problem);
    candidates.forEach(copy::add);
    System.arraycopy(strongest, 0, copy.strongest, 0, strongest.length);
    return copy;
  }

  public DeviatingGroupProblem problem() {
    return problem;
  }

  /** Adds connected cells if they make a candidate, and returns it. */
  public Optional<CandidateDistrict> offer(int[] connectedCells) {
    Optional<CandidateDistrict> candidate = problem.candidateOf(connectedCells);
    candidate.ifPresent(this::add);
    return candidate;
  }

  private void add(CandidateDistrict candidate) {
    if (candidates.size() == CAPACITY) {
      Set<CandidateDistrict> kept = elite();
      candidates.clear();
      candidates.addAll(kept);
    }
    candidates.add(candidate);
    strength = Math.max(strength, candidate.strength());
    deviates |= candidate.deviates();
    for (int cell : candidate.cells()) {
      recordStrength(cell, candidate.strength());
      CandidateDistrict best = bestByCell[cell];
      if (best == null || candidate.strength() > best.strength()) {
        bestByCell[cell] = candidate;
      }
    }
  }

  /** The leading candidates, and the leading ones among those that deviate. */
  public Set<CandidateDistrict> elite() {
    Set<CandidateDistrict> kept = new LinkedHashSet<>(leading(KEPT_WHEN_FULL));
    kept.addAll(deviating(KEPT_WHEN_FULL));
    return kept;
  }

  /** The strongest candidate offered that includes the cell. */
  public @Nullable CandidateDistrict bestContaining(int cell) {
    return bestByCell[cell];
  }

  /** Records that a candidate of this strength, not itself stored, includes the cell. */
  public void recordStrength(int cell, double candidateStrength) {
    strongest[cell] = Math.max(strongest[cell], candidateStrength);
  }

  /** The highest strength of any candidate; zero when there is none. */
  public double strength() {
    return strength;
  }

  /** The highest strength of a candidate that includes the cell; zero when there is none. */
  public double strongest(int cell) {
    return Math.min(strength, strongest[cell]);
  }

  public boolean hasDeviatingGroup() {
    return deviates;
  }

  /** The strongest candidates, deviating or not, none a near-duplicate of a stronger one. */
  public List<CandidateDistrict> leading(int count) {
    return leading(count, CandidateDistrict.STRONGEST_FIRST);
  }

  /** The first candidates in another order, none a near-duplicate of an earlier one. */
  public List<CandidateDistrict> leading(int count, Comparator<CandidateDistrict> order) {
    return distinct(candidates.stream().sorted(order), count);
  }

  /** The strongest deviating groups, none a near-duplicate of a stronger one. */
  public List<CandidateDistrict> deviating(int count) {
    return distinct(
        candidates.stream()
            .filter(CandidateDistrict::deviates)
            .sorted(CandidateDistrict.STRONGEST_FIRST),
        count);
  }

  private List<CandidateDistrict> distinct(Stream<CandidateDistrict> ordered, int count) {
    List<CandidateDistrict> kept = new ArrayList<>();
    for (CandidateDistrict candidate : ordered.toList()) {
      if (kept.size() < count
          && kept.stream().noneMatch(other -> areNearDuplicates(candidate, other))) {
        kept.add(candidate);
      }
    }
    return kept;
  }

  private boolean areNearDuplicates(CandidateDistrict first, CandidateDistrict second) {
    int[] others = second.cells();
    double shared = 0;
    int next = 0;
    for (int cell : first.cells()) {
      while (next < others.length && others[next] < cell) {
        next++;
      }
      shared += next < others.length && others[next] == cell ? problem.graph().people(cell) : 0;
    }
    return shared > NEAR_DUPLICATE * Math.min(first.people(), second.people());
  }
}
