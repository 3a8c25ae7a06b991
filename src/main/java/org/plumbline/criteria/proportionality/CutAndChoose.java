package org.plumbline.criteria.proportionality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.seating.MoveChain;
import org.plumbline.seating.SeatingProblem;

/**
 * Selects a half of the moves for two groups, or a third for three, by cut and choose with a fixed
 * number of cuts.
 *
 * <p>The moves are laid out one person after another. They are cut into parts that are equal for
 * the other groups, to within one seat's value at each cut, and the last group chooses the part to
 * make. Two groups need one cut. For three, an arc worth a third to both of the others always
 * exists (the ridge-climbing lemma), and so does an arc worth half of the rest: four cuts at most.
 */
final class CutAndChoose {
  private final SeatingProblem problem;

  /** Each is one step, made by one person. */
  private final List<MoveChain> moves = new ArrayList<>();

  CutAndChoose(SeatingProblem problem, List<MoveChain> chains) {
    this.problem = problem;
    for (MoveChain chain : chains) {
      List<MoveChain> steps =
          IntStream.range(0, chain.steps().size())
              .mapToObj(step -> chain.slice(step, step + 1))
              .toList();
      for (int copy = 0; copy < chain.people(); copy++) {
        moves.addAll(steps);
      }
    }
  }

  FractionalDivision half(int cutter, int chooser) {
    double[] cumulative = cumulativeGain(allMoves(), cutter);
    double half = cumulative[moves.size()] / 2;
    int cut =
        IntStream.range(0, cumulative.length)
            .boxed()
            .min(Comparator.comparingDouble(end -> Math.abs(cumulative[end] - half)))
            .orElseThrow();
    int[] before = IntStream.range(0, cut).toArray();
    return choose(chooser, List.of(before, without(allMoves(), before)), 1);
  }

  FractionalDivision third(int[] cutters, int chooser) {
    int[] first = arc(allMoves(), cutters, 1.0 / 3);
    int[] rest = without(allMoves(), first);
    int[] second = arc(rest, cutters, 1.0 / 2);
    return choose(chooser, List.of(first, second, without(rest, second)), 4);
  }

  /**
   * The run of the part, taken as a ring, that is nearest to this share for both cutters. One step
   * changes the error by one seat's value at most, which lets the search skip most ends.
   */
  private int[] arc(int[] part, int[] cutters, double share) {
    int length = part.length;
    int[] twice = IntStream.range(0, 2 * length).map(index -> part[index % length]).toArray();
    double[] one = cumulativeGain(twice, cutters[0]);
    double[] other = cumulativeGain(twice, cutters[1]);
    double seat = problem.largestValue();
    double least = Double.POSITIVE_INFINITY;
    int bestStart = 0;
    int bestEnd = 0;
    for (int start = 0; start < length && least > seat; start++) {
      int end = start;
      while (end <= start + length) {
        double error =
            Math.max(
                Math.abs(one[end] - one[start] - share * one[length]),
                Math.abs(other[end] - other[start] - share * other[length]));
        if (error < least) {
          least = error;
          bestStart = start;
          bestEnd = end;
        }
        end += Math.max(1, (int) ((error - least) / seat));
      }
    }
    return Arrays.copyOfRange(twice, bestStart, bestEnd);
  }

  private FractionalDivision choose(int chooser, List<int[]> parts, int cuts) {
    int[] chosen =
        Collections.max(
            parts, Comparator.comparingDouble(part -> cumulativeGain(part, chooser)[part.length]));
    return new FractionalDivision(Arrays.stream(chosen).mapToObj(moves::get).toList(), cuts);
  }

  private double[] cumulativeGain(int[] part, int group) {
    double[] cumulative = new double[part.length + 1];
    for (int index = 0; index < part.length; index++) {
      cumulative[index + 1] = cumulative[index] + moves.get(part[index]).gain(problem, group);
    }
    return cumulative;
  }

  private int[] allMoves() {
    return IntStream.range(0, moves.size()).toArray();
  }

  private static int[] without(int[] part, int[] removed) {
    BitSet gone = new BitSet();
    Arrays.stream(removed).forEach(gone::set);
    return Arrays.stream(part).filter(move -> !gone.get(move)).toArray();
  }
}
