package org.plumbline.solver.transport;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A smaller problem with approximately the same dual prices, by systematic importance sampling. It
 * is deterministic.
 *
 * <p>Heavy sources and those with rare attributes are always included. The others are weighted by
 * the inverse of their inclusion probability.
 */
final class SubsampledProblem {
  private static final int CLIPPING_ROUNDS = 4;

  private SubsampledProblem() {}

  static TransportProblem of(TransportProblem full, int size) {
    double[] probabilities = probabilities(full, size);
    IntStream.Builder taken = IntStream.builder();
    double running = 0.5;
    for (int source = 0; source < probabilities.length; source++) {
      running += probabilities[source];
      if (running >= 1) {
        running--;
        taken.add(source);
      }
    }
    int[] sources = taken.build().toArray();
    TransportProblem sample =
        new TransportProblem(
            Arrays.stream(sources).mapToObj(source -> full.costs()[source]).toArray(float[][]::new),
            Arrays.stream(sources)
                .mapToDouble(source -> full.mass()[source] / probabilities[source])
                .toArray(),
            Arrays.stream(sources)
                .mapToObj(source -> full.attributes()[source].clone())
                .toArray(double[][]::new),
            full.targets(),
            full.typicalLoad());
    matchTotals(
        sample,
        full,
        IntStream.range(0, sources.length)
            .filter(index -> probabilities[sources[index]] < 1)
            .toArray());
    return sample;
  }

  private static double[] probabilities(TransportProblem full, int size) {
    double[] probabilities = new double[full.sources()];
    Arrays.setAll(
        probabilities,
        source ->
            full.mass()[source]
                * (1 + Vectors.dot(full.attributes()[source], full.attributes()[source])));
    for (int round = 0; round < CLIPPING_ROUNDS; round++) {
      double scale = size / Arrays.stream(probabilities).sum();
      Arrays.setAll(probabilities, source -> Math.min(1, scale * probabilities[source]));
    }
    return probabilities;
  }

  /** Adjusts the reweighted sources, since a sample with the wrong totals is infeasible. */
  private static void matchTotals(
      TransportProblem sample, TransportProblem full, int[] reweighted) {
    double missingMass = Arrays.stream(full.mass()).sum() - Arrays.stream(sample.mass()).sum();
    double drawnMass = Arrays.stream(reweighted).mapToDouble(source -> sample.mass()[source]).sum();
    for (int source : reweighted) {
      sample.mass()[source] *= 1 + missingMass / drawnMass;
    }
    double[] missingAttributes =
        Vectors.plusScaled(totalAttributes(full), -1, totalAttributes(sample));
    for (int source : reweighted) {
      Vectors.add(sample.attributes()[source], 1 / (drawnMass + missingMass), missingAttributes);
    }
  }

  private static double[] totalAttributes(TransportProblem problem) {
    double[] total = new double[problem.attributeCount()];
    for (int source = 0; source < problem.sources(); source++) {
      Vectors.add(total, problem.mass()[source], problem.attributes()[source]);
    }
    return total;
  }
}
