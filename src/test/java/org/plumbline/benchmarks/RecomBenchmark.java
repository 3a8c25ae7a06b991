package org.plumbline.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.Plumbline;
import org.plumbline.model.Study;
import org.plumbline.search.recom.PartitionProblem;
import org.plumbline.search.recom.RandomPlan;
import org.plumbline.search.recom.RecomChain;

/** Times the ReCom chain on one core, by the processor time of its thread. */
final class RecomBenchmark {
  private static final double TOLERANCE = 0.01;
  private static final int WARM_UP_STEPS = 5_000;
  private static final int STEPS = 30_000;

  private RecomBenchmark() {}

  static void report(Path realStudies) {
    Markdown.table("Study", "Units", "Districts", "ReCom steps a second", "Steps that found a cut");
    for (String name : List.of("north-carolina", "iowa")) {
      printRow(name, Plumbline.read(realStudies.resolve(name)));
    }
  }

  private static void printRow(String name, Study study) {
    int units = study.units().count();
    int districts = study.audited().assignment().districts().length;
    PartitionProblem problem =
        new PartitionProblem(
            study.units(),
            study.geography().neighbours().orElseThrow(),
            IntStream.range(0, units).boxed().toList(),
            districts,
            TOLERANCE);
    SplittableRandom random = new SplittableRandom(1);
    RecomChain chain =
        new RecomChain(problem, RandomPlan.draw(problem, random).orElseThrow(), random);
    walk(chain, WARM_UP_STEPS);
    double start = CpuClock.secondsOfThisThread();
    int cuts = walk(chain, STEPS);
    double seconds = CpuClock.secondsOfThisThread() - start;
    Markdown.line(
        "| %s | %,d | %d | %,.0f | %.0f%% |",
        name, units, districts, STEPS / seconds, 100.0 * cuts / STEPS);
  }

  private static int walk(RecomChain chain, int steps) {
    int cuts = 0;
    for (int step = 0; step < steps; step++) {
      cuts += chain.step() ? 1 : 0;
    }
    return cuts;
  }
}
