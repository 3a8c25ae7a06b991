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
 * Raises the strongest group known for each cell. Where a cell lags behind a neighbour, it joins
 * the neighbour's group and is held there while the group anneals back within the rules.
 */
final class PerCellImprovement {
  private static final int STEPS_PER_CELL = 50;
  private static final double HEAT = 0.06;

  /** The lags are ranked afresh after this share of the cells has had its turn. */
  private static final double BATCH_SHARE = 0.02;

  /** A cell, and the strongest group that it could join. */
  private record Lag(int cell, CandidateDistrict group, double strength) {}

  private final CandidatePool pool;
  private final CellGraph graph;
  private final CandidateAnnealer annealer;

  /** By cell, the strength of the best group that it has tried to join. */
  private final double[] tried;

  PerCellImprovement(CandidatePool pool, CandidateAnnealer annealer) {
    this.pool = pool;
    this.annealer = annealer;
    graph = pool.cause().terrain();
    tried = new double[graph.cells()];
  }

  void run(long steps) {
    long left = steps;
    for (List<Lag> lags = widestLags(); left > 0 && !lags.isEmpty(); lags = widestLags()) {
      for (int i = 0; i < lags.size() && left > 0; i++) {
        left -= join(lags.get(i));
      }
      left -= graph.cells();
    }
  }

  private long join(Lag lag) {
    if (pool.strongest(lag.cell()) > lag.group().strength() - lag.strength() / 2) {
      return 0; // An earlier run of this batch has closed most of the lag.
    }
    tried[lag.cell()] = lag.group().strength();
    int[] start = Arrays.copyOf(lag.group().cells(), lag.group().cells().length + 1);
    start[start.length - 1] = lag.cell();
    return annealer.run(start, lag.cell(), (long) STEPS_PER_CELL * start.length, HEAT);
  }

  private List<Lag> widestLags() {
    List<Lag> lags = new ArrayList<>();
    for (int cell = 0; cell < graph.cells(); cell++) {
      Optional<CandidateDistrict> best = strongestBeside(cell);
      double known = Math.max(tried[cell], pool.strongest(cell));
      if (best.isPresent() && DeviationRules.exceeds(best.get().strength(), known)) {
        lags.add(new Lag(cell, best.get(), best.get().strength() - pool.strongest(cell)));
      }
    }
    lags.sort(Comparator.comparingDouble(lag -> -lag.strength()));
    return lags.subList(0, Math.min(lags.size(), 1 + (int) (BATCH_SHARE * graph.cells())));
  }

  private Optional<CandidateDistrict> strongestBeside(int cell) {
    CandidateDistrict best = null;
    for (int other : graph.neighbours(cell)) {
      CandidateDistrict candidate = pool.championOf(other);
      if (candidate != null && (best == null || candidate.strength() > best.strength())) {
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }
}
