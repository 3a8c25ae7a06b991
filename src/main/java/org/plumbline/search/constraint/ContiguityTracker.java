package org.plumbline.search.constraint;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.search.ConstraintTracker;
import org.plumbline.search.PendingMoves;
import org.plumbline.search.ReferencePlan;

/** Counts each district's connected pieces as units move. It is exact. */
public final class ContiguityTracker implements ConstraintTracker {
  private final int[] districtOf;
  private final LocalConnectivity connectivity;
  private final int[] pieces;
  private final int[] allowed;

  /** For each move last applied, the pieces that its two districts were in before it. */
  private int[] piecesBefore = {};

  /**
   * The units of the start's smallest surplus pieces, each with its district there. Counting those
   * that remain gives a repair a slope, which the number of pieces alone would not.
   */
  private final int[] surplusIn;

  private final int[] surplusUnits;

  public ContiguityTracker(List<ReferencePlan> models, Assignment start) {
    Neighbours graph = models.get(0).graph();
    districtOf = start.toArray();
    connectivity = new LocalConnectivity(graph, districtOf);
    allowed = new int[models.get(0).districts()];
    Arrays.fill(allowed, 1);
    for (ReferencePlan model : models) {
      int[] own = graph.countPieces(model.assignment(), allowed.length);
      Arrays.setAll(allowed, district -> Math.max(allowed[district], own[district]));
    }
    pieces = new int[allowed.length];
    surplusUnits = new int[allowed.length];
    surplusIn = new int[districtOf.length];
    Arrays.fill(surplusIn, Assignment.UNASSIGNED);
    graph.pieces(start).stream()
        .sorted(Comparator.comparingInt(piece -> -piece.length))
        .forEach(this::countPiece);
  }

  private void countPiece(int[] piece) {
    int district = districtOf[piece[0]];
    if (++pieces[district] > allowed[district]) {
      Arrays.stream(piece).forEach(unit -> surplusIn[unit] = district);
      surplusUnits[district] += piece.length;
    }
  }

  /** Makes one move if neither district then has too many pieces, and says whether it did. */
  public boolean applyIfKept(int unit, int to) {
    int from = districtOf[unit];
    PendingMoves move = new PendingMoves();
    move.add(unit, from, to);
    apply(move);
    boolean kept = violation(from) == 0 && violation(to) == 0;
    if (!kept) {
      undo(move);
    }
    return kept;
  }

  @Override
  public void apply(PendingMoves moves) {
    if (piecesBefore.length < 2 * moves.size()) {
      piecesBefore = new int[4 * moves.size()];
    }
    for (int move = 0; move < moves.size(); move++) {
      int unit = moves.unit(move);
      int from = moves.from(move);
      int to = moves.to(move);
      piecesBefore[2 * move] = pieces[from];
      piecesBefore[2 * move + 1] = pieces[to];
      districtOf[unit] = Assignment.UNASSIGNED;
      pieces[from] += connectivity.piecesTouching(unit, from) - 1;
      pieces[to] +=
          1
              - (pieces[to] == 1
                  ? connectivity.anyTouching(unit, to)
                  : connectivity.piecesTouching(unit, to));
      place(unit, from, to);
    }
  }

  @Override
  public void undo(PendingMoves moves) {
    for (int move = moves.size() - 1; move >= 0; move--) {
      place(moves.unit(move), moves.to(move), moves.from(move));
      pieces[moves.from(move)] = piecesBefore[2 * move];
      pieces[moves.to(move)] = piecesBefore[2 * move + 1];
    }
  }

  private void place(int unit, int from, int to) {
    districtOf[unit] = to;
    surplusUnits[from] -= surplusIn[unit] == from ? 1 : 0;
    surplusUnits[to] += surplusIn[unit] == to ? 1 : 0;
  }

  @Override
  public double violation(int district) {
    int surplus = pieces[district] - allowed[district];
    return surplus > 0 ? surplus + surplusUnits[district] : 0;
  }

  @Override
  public boolean isSlow() {
    return true;
  }
}
