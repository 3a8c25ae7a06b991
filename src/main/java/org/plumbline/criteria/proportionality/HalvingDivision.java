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
 * Selects moves worth a given share of every group's gain, for any number of groups, by iterative
 * rounding of a linear program. It is approximate, to within one seat's value for each cut.
 *
 * <p>Selecting that share of every chain gives each group exactly that share of its gain. A vertex
 * of the program with the same gains selects all but g chains wholly or not at all. Those few are
 * cut in half and the step is repeated, so it ends within O(g log n) cuts. It stops sooner once
 * rounding the remainder is good enough.
 */
final class HalvingDivision {
  private static final double INTEGRALITY_TOLERANCE = 1e-7;

  /** A chain, and how many of its people are selected. */
  private record Piece(MoveChain chain, double selected) {}

  private final SeatingProblem problem;
  private final int[] groups;
  private final List<MoveChain> fixed = new ArrayList<>();
  private List<Piece> fractional;
  private int cuts;

  HalvingDivision(SeatingProblem problem, int[] groups, List<MoveChain> chains, double share) {
    this.problem = problem;
    this.groups = groups;
    fractional =
        fixIntegralPart(
            chains.stream().map(chain -> new Piece(chain, share * chain.people())).toList());
  }

  /** The selection so far, with each fractional piece rounded to the nearest whole. */
  FractionalDivision rounded() {
    Stream<MoveChain> roundedUp =
        fractional.stream().filter(piece -> piece.selected() > 0.5).map(Piece::chain);
    return new FractionalDivision(Stream.concat(fixed.stream(), roundedUp).toList(), cuts);
  }

  FractionalDivision cutUntil(Predicate<FractionalDivision> goodEnough) {
    while (!goodEnough.test(rounded())) {
      if (fractional.stream().allMatch(piece -> piece.chain().steps().size() == 1)) {
        // An exact division would cut through each of these people.
        return new FractionalDivision(rounded().selected(), cuts + fractional.size());
      }
      fractional = fixIntegralPart(halve());
    }
    return rounded();
  }

  private List<Piece> halve() {
    List<Piece> halves = new ArrayList<>();
    for (Piece piece : fractional) {
      int length = piece.chain().steps().size();
      if (length == 1) {
        halves.add(piece);
      } else {
        halves.add(new Piece(piece.chain().slice(0, length / 2), piece.selected()));
        halves.add(new Piece(piece.chain().slice(length / 2, length), piece.selected()));
        cuts++;
      }
    }
    return halves;
  }

  /**
   * Fixes the integral part of a vertex solution, and returns the pieces of one person that remain.
   */
  private List<Piece> fixIntegralPart(List<Piece> pieces) {
    Optional<LinearProgram.Solution> vertex = sameGains(pieces).minimise();
    List<Piece> remaining = new ArrayList<>();
    for (int index = 0; index < pieces.size(); index++) {
      Piece piece = pieces.get(index);
      // Should the solver fail, the pieces as they stand are still right, and only cost more cuts.
      double selected = vertex.isPresent() ? vertex.get().value(index) : piece.selected();
      double whole = Math.floor(selected + INTEGRALITY_TOLERANCE);
      if (whole > 0) {
        fixed.add(piece.chain().withPeople(whole));
      }
      if (selected - whole > INTEGRALITY_TOLERANCE) {
        remaining.add(new Piece(piece.chain().withPeople(1), selected - whole));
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
              .mapToDouble(i -> gains[i] * pieces.get(i).selected())
              .sum();
      int row = program.addRow(total, total);
      IntStream.range(0, gains.length).forEach(i -> program.addTerm(row, i, gains[i]));
    }
    return program;
  }

  /** Gains that cancel leave a rounding error, which would ruin the solver's scaling. */
  private double scaledGain(MoveChain chain, int group) {
    double gain = chain.gain(problem, group);
    return problem.isBelow(0, Math.abs(gain)) ? gain / problem.largestValue() : 0;
  }
}
