package org.plumbline.criteria.proportionality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.seating.MoveChain;
import org.plumbline.seating.SeatingProblem;
import org.plumbline.solver.LinearProgram;

/**
 * Frosts a given share of the cake for any number of groups, by linear programming and halving.
 *
 * <p>Frosting that share of every chain gives each group exactly that share of its gain. A vertex
 * of the program with the same gains frosts all but g chains wholly or not at all. Those few are
 * cut in half and the step is repeated, so it ends within O(g log n) cuts, and stops sooner once
 * rounding what is left is good enough.
 */
final class HalvingDivision {
  private static final double WHOLE = 1e-7;

  /** A chain, and how many of its people are frosted. */
  private record Piece(MoveChain chain, double frosted) {}

  private final SeatingProblem problem;
  private final int[] groups;
  private final List<MoveChain> settled = new ArrayList<>();
  private List<Piece> undecided;
  private int cuts;

  HalvingDivision(SeatingProblem problem, int[] groups, List<MoveChain> cake, double share) {
    this.problem = problem;
    this.groups = groups;
    undecided =
        settle(cake.stream().map(chain -> new Piece(chain, share * chain.people())).toList());
  }

  /** The frosting so far, with each undecided piece rounded to the nearer side. */
  FractionalDivision rounded() {
    Stream<MoveChain> mostlyFrosted =
        undecided.stream().filter(piece -> piece.frosted() > 0.5).map(Piece::chain);
    return new FractionalDivision(Stream.concat(settled.stream(), mostlyFrosted).toList(), cuts);
  }

  FractionalDivision cutUntil(Predicate<FractionalDivision> goodEnough) {
    while (!goodEnough.test(rounded())) {
      if (undecided.stream().allMatch(piece -> piece.chain().steps().size() == 1)) {
        // A perfect frosting would cut through each of these people.
        return new FractionalDivision(rounded().frosted(), cuts + undecided.size());
      }
      undecided = settle(halve());
    }
    return rounded();
  }

  private List<Piece> halve() {
    List<Piece> halves = new ArrayList<>();
    for (Piece piece : undecided) {
      int length = piece.chain().steps().size();
      if (length == 1) {
        halves.add(piece);
      } else {
        halves.add(new Piece(piece.chain().slice(0, length / 2), piece.frosted()));
        halves.add(new Piece(piece.chain().slice(length / 2, length), piece.frosted()));
        cuts++;
      }
    }
    return halves;
  }

  /** Settles the whole persons of a vertex, and returns the pieces of one person that remain. */
  private List<Piece> settle(List<Piece> pieces) {
    Optional<LinearProgram.Solution> vertex = sameGains(pieces).minimise();
    List<Piece> remaining = new ArrayList<>();
    for (int index = 0; index < pieces.size(); index++) {
      Piece piece = pieces.get(index);
      // Should the solver fail, the pieces as they stand are still right, and only cost more cuts.
      double frosted = vertex.isPresent() ? vertex.get().value(index) : piece.frosted();
      double whole = Math.floor(frosted + WHOLE);
      if (whole > 0) {
        settled.add(piece.chain().times(whole));
      }
      if (frosted - whole > WHOLE) {
        remaining.add(new Piece(piece.chain().times(1), frosted - whole));
      }
    }
    return remaining;
  }

  private LinearProgram sameGains(List<Piece> pieces) {
    LinearProgram program = new LinearProgram();
    pieces.forEach(piece -> program.addVariable(0, piece.chain().people(), 0));
    for (int group : groups) {
      double[] gains =
          pieces.stream().mapToDouble(piece -> scaledGain(piece.chain(), group)).toArray();
      double total =
          IntStream.range(0, gains.length)
              .mapToDouble(i -> gains[i] * pieces.get(i).frosted())
              .sum();
      int row = program.addRow(total, total);
      IntStream.range(0, gains.length).forEach(i -> program.addTerm(row, i, gains[i]));
    }
    return program;
  }

  /** Gains that cancel leave a rounding error, which would wreck the solver's scaling. */
  private double scaledGain(MoveChain chain, int group) {
    double gain = chain.gain(problem, group);
    return problem.isBelow(0, Math.abs(gain)) ? gain / problem.largestValue() : 0;
  }
}
