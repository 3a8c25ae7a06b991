package org.plumbline.solver.transport;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A smaller problem with about the same prices, drawn without chance.
 *
 * <p>Sources are taken at even steps through their importance, so heavy ones and those with rare
 * traits are sure to be in. The others stand in for those left out.
 */
final class SubsampledProblem {
  private static final int CLIPPING_ROUNDS = 4;

  private SubsampledProblem() {}

  static TransportProblem of(TransportProblem whole, int size) {
    double[] chances = chances(whole, size);
    IntStream.Builder taken = IntStream.builder();
    double running = 0.5;
    for (int source = 0; source < chances.length; source++) {
      running += chances[source];
      if (running >= 1) {
        running--;
        taken.add(source);
      }
    }
    int[] sources = taken.build().toArray();
    TransportProblem sample =
        new TransportProblem(
            Arrays.stream(sources)
                .mapToObj(source -> whole.costs()[source])
                .toArray(float[][]::new),
            Arrays.stream(sources)
                .mapToDouble(source -> whole.mass()[source] / chances[source])
                .toArray(),
            Arrays.stream(sources)
                .mapToObj(source -> whole.traits()[source].clone())
                .toArray(double[][]::new),
            whole.targets(),
            whole.typicalLoad());
    matchTotals(
        sample,
        whole,
        IntStream.range(0, sources.length).filter(index -> chances[sources[index]] < 1).toArray());
    return sample;
  }

  private static double[] chances(TransportProblem whole, int size) {
    double[] chances = new double[whole.sources()];
    Arrays.setAll(
        chances,
        source ->
            whole.mass()[source]
                * (1 + Vectors.dot(whole.traits()[source], whole.traits()[source])));
    for (int round = 0; round < CLIPPING_ROUNDS; round++) {
      double scale = size / Arrays.stream(chances).sum();
      Arrays.setAll(chances, source -> Math.min(1, scale * chances[source]));
    }
    return chances;
  }

  /** Adjusts the stand-ins, since a sample whose totals are off can never meet the targets. */
  private static void matchTotals(TransportProblem sample, TransportProblem whole, int[] standIns) {
    double missingMass = Arrays.stream(whole.mass()).sum() - Arrays.stream(sample.mass()).sum();
    double drawnMass = Arrays.stream(standIns).mapToDouble(source -> sample.mass()[source]).sum();
    for (int source : standIns) {
      sample.mass()[source] *= 1 + missingMass / drawnMass;
    }
    double[] missingTraits = Vectors.along(totalTraits(whole), -1, totalTraits(sample));
    for (int source : standIns) {
      Vectors.add(sample.traits()[source], 1 / (drawnMass + missingMass), missingTraits);
    }
  }

  private static double[] totalTraits(TransportProblem problem) {
    double[] total = new double[problem.traitCount()];
    for (int source = 0; source < problem.sources(); source++) {
      Vectors.add(total, problem.mass()[source], problem.traits()[source]);
    }
    return total;
  }
}
