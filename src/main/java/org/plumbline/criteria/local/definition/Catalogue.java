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
public final class Catalogue {
  /** Two groups are near-copies when they share more than this much of the smaller's people. */
  private static final double NEAR_COPY = 0.5;

  /** A full catalogue keeps only its leading groups, so that memory stays bounded. */
  private static final int CAPACITY = 400;

  private static final int KEPT_WHEN_FULL = CAPACITY / 8;

  private final Cause cause;
  private final double[] strongest;
  private final @Nullable Group[] champions;
  private final List<Group> groups = new ArrayList<>();
  private double strength;
  private boolean deviates;

  public Catalogue(Cause cause) {
    this.cause = cause;
    strongest = new double[cause.terrain().cells()];
    champions = new Group[strongest.length];
  }

  /** A copy, which can take more groups without changing the original. */
  public Catalogue copy() {
    Catalogue copy = new Catalogue(cause);
    groups.forEach(copy::add);
    System.arraycopy(strongest, 0, copy.strongest, 0, strongest.length);
    return copy;
  }

  public Cause cause() {
    return cause;
  }

  /** Adds connected cells if they make a group, and returns it. */
  public Optional<Group> offer(int[] connectedCells) {
    Optional<Group> group = cause.groupOf(connectedCells);
    group.ifPresent(this::add);
    return group;
  }

  private void add(Group group) {
    if (groups.size() == CAPACITY) {
      Set<Group> kept = worthKeeping();
      groups.clear();
      groups.addAll(kept);
    }
    groups.add(group);
    strength = Math.max(strength, group.strength());
    deviates |= group.deviates();
    for (int cell : group.cells()) {
      note(cell, group.strength());
      Group champion = champions[cell];
      if (champion == null || group.strength() > champion.strength()) {
        champions[cell] = group;
      }
    }
  }

  /** The leading groups, and the leading ones among those that deviate. */
  public Set<Group> worthKeeping() {
    Set<Group> kept = new LinkedHashSet<>(leading(KEPT_WHEN_FULL));
    kept.addAll(deviating(KEPT_WHEN_FULL));
    return kept;
  }

  /** The strongest group offered that includes the cell. */
  public @Nullable Group championOf(int cell) {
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
  public List<Group> leading(int count) {
    return leading(count, Group.STRONGEST_FIRST);
  }

  /** The first groups in another order, none a near-copy of an earlier one. */
  public List<Group> leading(int count, Comparator<Group> order) {
    return distinct(groups.stream().sorted(order), count);
  }

  /** The strongest deviating groups, none a near-copy of a stronger one. */
  public List<Group> deviating(int count) {
    return distinct(groups.stream().filter(Group::deviates).sorted(Group.STRONGEST_FIRST), count);
  }

  private List<Group> distinct(Stream<Group> candidates, int count) {
    List<Group> kept = new ArrayList<>();
    for (Group group : candidates.toList()) {
      if (kept.size() < count && kept.stream().noneMatch(other -> nearCopies(group, other))) {
        kept.add(group);
      }
    }
    return kept;
  }

  private boolean nearCopies(Group first, Group second) {
    int[] others = second.cells();
    double shared = 0;
    int next = 0;
    for (int cell : first.cells()) {
      while (next < others.length && others[next] < cell) {
        next++;
      }
      shared += next < others.length && others[next] == cell ? cause.terrain().people(cell) : 0;
    }
    return shared > NEAR_COPY * Math.min(first.people(), second.people());
  }
}
