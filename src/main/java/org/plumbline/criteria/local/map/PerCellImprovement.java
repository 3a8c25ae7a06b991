package org.plumbline.criteria.local.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.plumbline.criteria.local.definition.CandidateDistrict;
import org.plumbline.criteria.local.definition.CandidatePool;
import org.plumbline.criteria.local.definition.CellGraph;
import org.plumbline.criteria.local.definition.DeviationRules;

/**
 * A heuristic that improves the strongest candidate district known for each cell. Where a neighbour
 * has a stronger candidate, the cell is added to it and kept in while annealing restores
 * feasibility.
 */
final class PerCellImprovement {
  private static final int STEPS_PER_CELL = 50;
  private static final double TEMPERATURE = 0.06;

  /** The gaps are ranked again after this share of the cells has been tried. */
  private static final double BATCH_SHARE = 0.02;

  /** A cell, the strongest candidate that it could join, and the strength that it would gain. */
  private record Gap(int cell, CandidateDistrict candidate, double gain) {}

  private final CandidatePool pool;
  private final CellGraph graph;
  private final CandidateAnnealer annealer;

  /** By cell, the strength of the best candidate that it has tried to join. */
  private final double[] tried;

  PerCellImprovement(CandidatePool pool, CandidateAnnealer annealer) {
    this.pool = pool;
    this.annealer = annealer;
    graph = pool.problem().graph();
    tried = new double[graph.cells()];
  }

  void run(long steps) {
    long left = steps;
    for (List<Gap> gaps = widestGaps(); left > 0 && !gaps.isEmpty(); gaps = widestGaps()) {
      for (int i = 0; i < gaps.size() && left > 0; i++) {
        left -= join(gaps.get(i));
      }
      left -= graph.cells();
    }
  }

  private long join(Gap gap) {
    if (pool.strongest(gap.cell()) > gap.candidate().strength() - gap.gain() / 2) {
      return 0; // An earlier run of this batch has closed most of the gap.
    }
    tried[gap.cell()] = gap.candidate().strength();
    int[] start = Arrays.copyOf(gap.candidate().cells(), gap.candidate().cells().length + 1);
    start[start.length - 1] = gap.cell();
    return annealer.run(start, gap.cell(), (long) STEPS_PER_CELL * start.length, TEMPERATURE);
  }

  private List<Gap> widestGaps() {
    List<Gap> gaps = new ArrayList<>();
    for (int cell = 0; cell < graph.cells(); cell++) {
      Optional<CandidateDistrict> best = strongestBeside(cell);
      double known = Math.max(tried[cell], pool.strongest(cell));
      if (best.isPresent() && DeviationRules.exceeds(best.get().strength(), known)) {
        gaps.add(new Gap(cell, best.get(), best.get().strength() - pool.strongest(cell)));
      }
    }
    gaps.sort(Comparator.comparingDouble(gap -> -gap.gain()));
    return gaps.subList(0, Math.min(gaps.size(), 1 + (int) (BATCH_SHARE * graph.cells())));
  }

  private Optional<CandidateDistrict> strongestBeside(int cell) {
    CandidateDistrict best = null;
    for (int other : graph.neighbours(cell)) {
      CandidateDistrict candidate = pool.bestContaining(other);
      if (candidate != null && (best == null || candidate.strength() > best.strength())) {
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }
}
