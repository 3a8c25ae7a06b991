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
 * Frosts half of the cake for two groups, or a third for three, with a fixed number of cuts.
 *
 * <p>The cake is laid out one person after another. It is cut into parts that are equal for the
 * other groups, to within a seat's value at each cut, and the last group chooses the part to frost.
 * Two groups need one cut. For three, an arc worth a third to both of the others always exists (the
 * ridge-climbing lemma), and so does an arc worth half of the rest: four cuts at most.
 */
final class CutAndChoose {
  private final SeatingProblem problem;

  /** Each is one step, made by one person. */
  private final List<MoveChain> persons = new ArrayList<>();

  CutAndChoose(SeatingProblem problem, List<MoveChain> cake) {
    this.problem = problem;
    for (MoveChain chain : cake) {
      List<MoveChain> steps =
          IntStream.range(0, chain.steps().size())
              .mapToObj(step -> chain.slice(step, step + 1))
              .toList();
      for (int copy = 0; copy < chain.people(); copy++) {
        persons.addAll(steps);
      }
    }
  }

  FractionalDivision half(int cutter, int chooser) {
    double[] running = runningGain(everyone(), cutter);
    double half = running[persons.size()] / 2;
    int cut =
        IntStream.range(0, running.length)
            .boxed()
            .min(Comparator.comparingDouble(end -> Math.abs(running[end] - half)))
            .orElseThrow();
    int[] before = IntStream.range(0, cut).toArray();
    return choose(chooser, List.of(before, without(everyone(), before)), 1);
  }

  FractionalDivision third(int[] cutters, int chooser) {
    int[] first = arc(everyone(), cutters, 1.0 / 3);
    int[] rest = without(everyone(), first);
    int[] second = arc(rest, cutters, 1.0 / 2);
    return choose(chooser, List.of(first, second, without(rest, second)), 4);
  }

  /**
   * The run of the part, taken as a ring, that is nearest to this share for both cutters. One step
   * changes the error by one seat's value at most, which lets the search leap over most ends.
   */
  private int[] arc(int[] part, int[] cutters, double share) {
    int length = part.length;
    int[] twice = IntStream.range(0, 2 * length).map(index -> part[index % length]).toArray();
    double[] one = runningGain(twice, cutters[0]);
    double[] other = runningGain(twice, cutters[1]);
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
            parts, Comparator.comparingDouble(part -> runningGain(part, chooser)[part.length]));
    return new FractionalDivision(Arrays.stream(chosen).mapToObj(persons::get).toList(), cuts);
  }

  private double[] runningGain(int[] part, int group) {
    double[] running = new double[part.length + 1];
    for (int index = 0; index < part.length; index++) {
      running[index + 1] = running[index] + persons.get(part[index]).gain(problem, group);
    }
    return running;
  }

  private int[] everyone() {
    return IntStream.range(0, persons.size()).toArray();
  }

  private static int[] without(int[] part, int[] removed) {
    BitSet gone = new BitSet();
    Arrays.stream(removed).forEach(gone::set);
    return Arrays.stream(part).filter(person -> !gone.get(person)).toArray();
  }
}
