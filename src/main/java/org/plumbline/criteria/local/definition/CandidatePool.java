package org.plumbline.criteria.local.definition;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The groups found for one cause so far, and for each cell the strongest that includes it. */
public final class CandidatePool {
  /** Two groups are near-copies when they share more than this much of the smaller's people. */
  private static final double NEAR_COPY = 0.5;

  /** A full catalogue keeps only its leading groups, so that memory stays bounded. */
  private static final int CAPACITY = 400;

  private static final int KEPT_WHEN_FULL = CAPACITY / 8;

  private final DeviatingGroupProblem problem;
  private final double[] strongest;
  private final @Nullable CandidateDistrict[] champions;
  private final List<CandidateDistrict> groups = new ArrayList<>();
  private double strength;
  private boolean deviates;

  public CandidatePool(DeviatingGroupProblem problem) {
    this.problem = problem;
    strongest = new double[problem.terrain().cells()];
    champions = new CandidateDistrict[strongest.length];
  }

  /** A copy, which can take more groups without changing the original. */
  public CandidatePool copy() {
    CandidatePool copy = new CandidatePool(problem);
    groups.forEach(copy::add);
    System.arraycopy(strongest, 0, copy.strongest, 0, strongest.length);
    return copy;
  }

  public DeviatingGroupProblem cause() {
    return problem;
  }

  /** Adds connected cells if they make a group, and returns it. */
  public Optional<CandidateDistrict> offer(int[] connectedCells) {
    Optional<CandidateDistrict> group = problem.groupOf(connectedCells);
    group.ifPresent(this::add);
    return group;
  }

  private void add(CandidateDistrict candidate) {
    if (groups.size() == CAPACITY) {
      Set<CandidateDistrict> kept = worthKeeping();
      groups.clear();
      groups.addAll(kept);
    }
    groups.add(candidate);
    strength = Math.max(strength, candidate.strength());
    deviates |= candidate.deviates();
    for (int cell : candidate.cells()) {
      note(cell, candidate.strength());
      CandidateDistrict champion = champions[cell];
      if (champion == null || candidate.strength() > champion.strength()) {
        champions[cell] = candidate;
      }
    }
  }

  /** The leading groups, and the leading ones among those that deviate. */
  public Set<CandidateDistrict> worthKeeping() {
    Set<CandidateDistrict> kept = new LinkedHashSet<>(leading(KEPT_WHEN_FULL));
    kept.addAll(deviating(KEPT_WHEN_FULL));
    return kept;
  }

  /** The strongest group offered that includes the cell. */
  public @Nullable CandidateDistrict championOf(int cell) {
    return champions[cell];
  }

  /** Records that a group of this strength, not itself worth keeping, includes the cell. */
  public void note(int cell, double groupStrength) {
    strongest[cell] = Math.max(strongest[cell], groupStrength);
  }

  /** The highest strength of any group; zero when there is none. */
  public double strength() {
    return strength;
  }

  /** The highest strength of a group that includes the cell; zero when there is none. */
  public double strongest(int cell) {
    return Math.min(strength, strongest[cell]);
  }

  public boolean hasDeviatingGroup() {
    return deviates;
  }

  /** The strongest groups, deviating or not, none a near-copy of a stronger one. */
  public List<CandidateDistrict> leading(int count) {
    return leading(count, CandidateDistrict.STRONGEST_FIRST);
  }

  /** The first groups in another order, none a near-copy of an earlier one. */
  public List<CandidateDistrict> leading(int count, Comparator<CandidateDistrict> order) {
    return distinct(groups.stream().sorted(order), count);
  }

  /** The strongest deviating groups, none a near-copy of a stronger one. */
  public List<CandidateDistrict> deviating(int count) {
    return distinct(
        groups.stream()
            .filter(CandidateDistrict::deviates)
            .sorted(CandidateDistrict.STRONGEST_FIRST),
        count);
  }

  private List<CandidateDistrict> distinct(Stream<CandidateDistrict> candidates, int count) {
    List<CandidateDistrict> kept = new ArrayList<>();
    for (CandidateDistrict candidate : candidates.toList()) {
      if (kept.size() < count && kept.stream().noneMatch(other -> nearCopies(candidate, other))) {
        kept.add(candidate);
      }
    }
    return kept;
  }

  private boolean nearCopies(CandidateDistrict first, CandidateDistrict second) {
    int[] others = second.cells();
    double shared = 0;
    int next = 0;
    for (int cell : first.cells()) {
      while (next < others.length && others[next] < cell) {
        next++;
      }
      shared += next < others.length && others[next] == cell ? problem.terrain().people(cell) : 0;
    }
    return shared > NEAR_COPY * Math.min(first.people(), second.people());
  }
}
