package org.plumbline.solver;

import com.google.ortools.graph.MinCostFlow;
import com.google.ortools.graph.MinCostFlowBase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds the minimum-cost flow that carries every source's supply to the sinks, by OR-Tools'
 * cost-scaling push-relabel method (Goldberg and Tarjan).
 *
 * <p>The solver works in integers, so numbers are scaled by a power of ten. Amounts keep 14 digits
 * of the total supply, and costs at least 9 digits of the largest. Short decimals are therefore
 * exact, and whole supplies and capacities give whole flows. A network that is short of capacity by
 * no more than that rounding counts as feasible.
 */
public final class FlowNetwork {
  private static final double LARGEST_AMOUNT = 1e15;
  private static final double LARGEST_COST = 1e10;

  /** The rounding error, in scaled amounts, of a capacity that a caller summed from fractions. */
  private static final long SUMMING_ERROR = 1000;

  private record Arc(int from, int to, double capacity, double cost) {}

  private final List<Double> supplies = new ArrayList<>();
  private final List<Arc> arcs = new ArrayList<>();

  /** Adds a node that must send out this much, and returns its index. */
  public int addSource(double supply) {
    supplies.add(supply);
    return supplies.size() - 1;
  }

  /** Adds a node that may keep up to this much and pass on the rest, and returns its index. */
  public int addSink(double capacity) {
    return addSource(-Math.max(0, capacity));
  }

  /** Adds a node that passes on what it receives, and returns its index. */
  public int addJunction() {
    return addSource(0);
  }

  /**
   * Adds an arc, and returns its index. The cost is per unit of flow, and may be negative. The
   * capacities at one node may sum to at most a thousand times the total supply.
   */
  public int addArc(int from, int to, double capacity, double cost) {
    arcs.add(new Arc(from, to, capacity, cost));
    return arcs.size() - 1;
  }

  /** The flow on each arc; empty when some supply cannot reach a sink. */
  public Optional<double[]> solve() {
    double total = supplies.stream().mapToDouble(supply -> Math.max(0, supply)).sum();
    if (total == 0) {
      return Optional.of(new double[arcs.size()]);
    }
    Solvers.require();
    MinCostFlow solver = new MinCostFlow(supplies.size(), arcs.size());
    try {
      return solve(solver, total, powerOfTenBelow(LARGEST_AMOUNT / total));
    } finally {
      solver.delete();
    }
  }

  private Optional<double[]> solve(MinCostFlow solver, double total, double scale) {
    long supplied = 0;
    for (int node = 0; node < supplies.size(); node++) {
      long supply = Math.round(Math.max(-total, supplies.get(node)) * scale);
      solver.setNodeSupply(node, supply);
      supplied += Math.max(0, supply);
    }
    long[] costs = integerCosts();
    for (int index = 0; index < costs.length; index++) {
      Arc arc = arcs.get(index);
      long capacity = Math.round(Math.min(arc.capacity(), total) * scale);
      solver.addArcWithCapacityAndUnitCost(arc.from(), arc.to(), capacity, costs[index]);
    }
    MinCostFlowBase.Status status = solver.solveMaxFlowWithMinCost();
    if (status != MinCostFlowBase.Status.OPTIMAL) {
      throw new IllegalStateException("Minimum-cost flow ended as " + status);
    }
    if (supplied - solver.getMaximumFlow() > supplies.size() + SUMMING_ERROR) {
      return Optional.empty();
    }
    double[] flows = new double[costs.length];
    Arrays.setAll(flows, arc -> solver.getFlow(arc) / scale);
    return Optional.of(flows);
  }

  /** The solver's time grows with the digits in its costs, so common zeros are dropped. */
  private long[] integerCosts() {
    double largest = arcs.stream().mapToDouble(arc -> Math.abs(arc.cost())).max().orElse(0);
    if (largest == 0) {
      return new long[arcs.size()];
    }
    double scale = powerOfTenBelow(LARGEST_COST / largest);
    long[] costs = arcs.stream().mapToLong(arc -> Math.round(arc.cost() * scale)).toArray();
    while (Arrays.stream(costs).allMatch(cost -> cost % 10 == 0)) {
      Arrays.setAll(costs, arc -> costs[arc] / 10);
    }
    return costs;
  }

  private static double powerOfTenBelow(double limit) {
    return StrictMath.pow(10, Math.floor(StrictMath.log10(limit)));
  }
}
