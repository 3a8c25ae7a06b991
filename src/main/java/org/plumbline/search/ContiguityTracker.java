package org.plumbline.search;

import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.PlanContext;

/**
 * Counts each district's connected pieces as units move, and refuses a change that would give one
 * more than it has in the audited plan.
 *
 * <p>It is exact. A search spreads from all of a unit's neighbours at once and stops when at most
 * one front still grows, so it costs about the size of the part cut off, or of the way round.
 */
public final class ContiguityTracker {
  private final Neighbours neighbours;
  private final int[] districtOf;
  private final int[] pieces;
  private final int[] allowed;

  /** The fronts of the current search: a union-find forest, and each root's queued units. */
  private final int[] leader;

  private final int[] queued;
  private final int[] frontOf;
  private final long[] seenIn;
  private final int[] queue;
  private final PendingMoves single = new PendingMoves();
  private long search;

  /** Starts at {@code start}, which is the audited plan or one that keeps its limits. */
  public ContiguityTracker(PlanContext audited, Assignment start) {
    neighbours = audited.study().geography().neighbours().orElseThrow();
    int units = neighbours.units();
    districtOf = start.toArray();
    leader = new int[units];
    queued = new int[units];
    frontOf = new int[units];
    seenIn = new long[units];
    queue = new int[units];
    allowed = neighbours.countPieces(audited.assignment(), audited.study().sites().size());
    pieces = neighbours.countPieces(start, allowed.length);
  }

  /** Makes the move if no district then has too many pieces, and says whether it did. */
  public boolean admit(int unit, int to) {
    single.clear();
    single.add(unit, districtOf[unit], to);
    return admit(single);
  }

  /** Makes the whole change if no district then has too many pieces, and says whether it did. */
  boolean admit(PendingMoves moves) {
    int[] before = new int[2 * moves.size()];
    for (int move = 0; move < moves.size(); move++) {
      before[2 * move] = pieces[moves.from(move)];
      before[2 * move + 1] = pieces[moves.to(move)];
      move(moves.unit(move), moves.from(move), moves.to(move));
    }
    if (fits(moves)) {
      return true;
    }
    for (int move = moves.size() - 1; move >= 0; move--) {
      districtOf[moves.unit(move)] = moves.from(move);
      pieces[moves.from(move)] = before[2 * move];
      pieces[moves.to(move)] = before[2 * move + 1];
    }
    return false;
  }

  private boolean fits(PendingMoves moves) {
    for (int move = 0; move < moves.size(); move++) {
      int from = moves.from(move);
      int to = moves.to(move);
      if (pieces[from] > allowed[from] || pieces[to] > allowed[to]) {
        return false;
      }
    }
    return true;
  }

  private void move(int unit, int from, int to) {
    districtOf[unit] = Assignment.UNASSIGNED;
    pieces[from] += spread(seed(unit, from), from) - 1;
    int fronts = seed(unit, to);
    pieces[to] += 1 - (pieces[to] == 1 ? Math.min(1, fronts) : spread(fronts, to));
    districtOf[unit] = to;
  }

  /** Starts a front at each of the unit's neighbours in the district, and counts them. */
  private int seed(int unit, int district) {
    search++;
    int fronts = 0;
    for (int i = 0; i < neighbours.degree(unit); i++) {
      int next = neighbours.neighbour(unit, i);
      if (districtOf[next] == district) {
        seenIn[next] = search;
        frontOf[next] = fronts;
        leader[fronts] = fronts;
        queued[fronts] = 1;
        queue[fronts++] = next;
      }
    }
    return fronts;
  }

  /** The number of separate pieces that the fronts lie in. */
  private int spread(int fronts, int district) {
    int separate = fronts;
    int finished = 0;
    for (int head = 0, tail = fronts; separate - finished > 1; head++) {
      int unit = queue[head];
      int front = root(frontOf[unit]);
      for (int i = 0; i < neighbours.degree(unit); i++) {
        int next = neighbours.neighbour(unit, i);
        if (districtOf[next] != district) {
          continue;
        }
        if (seenIn[next] != search) {
          seenIn[next] = search;
          frontOf[next] = front;
          queued[front]++;
          queue[tail++] = next;
        } else if (absorb(front, root(frontOf[next]))) {
          separate--;
        }
      }
      finished += --queued[front] == 0 ? 1 : 0;
    }
    return separate;
  }

  private boolean absorb(int front, int other) {
    if (front != other) {
      leader[other] = front;
      queued[front] += queued[other];
    }
    return front != other;
  }

  private int root(int front) {
    int root = front;
    while (leader[root] != root) {
      root = leader[root];
    }
    return root;
  }
}
