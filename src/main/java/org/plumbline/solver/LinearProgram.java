package org.plumbline.solver;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Minimises a sparse linear program by the simplex method (OR-Tools' GLOP), so the solution is a
 * vertex.
 *
 * <p>It is exact to the solver's tolerances, about 1e-8 on well-scaled rows. Effort is counted in
 * pivots, so the same program always gives the same answer.
 */
public final class LinearProgram {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  /**
   * A solution.
   *
   * <p>A row's dual is the rate at which the objective changes as the row's binding limit rises.
   */
  public static final class Solution {
    private final MPSolutionResponse response;

    private Solution(MPSolutionResponse response) {
      this.response = response;
    }

    public boolean isOptimal() {
      return response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL;
    }

    public double objective() {
      return response.getObjectiveValue();
    }

    public double value(int variable) {
      return response.getVariableValue(variable);
    }

    public double dual(int row) {
      return response.getDualValue(row);
    }
  }

  private final List<MPVariableProto> variables = new ArrayList<>();
  private final List<MPConstraintProto.Builder> rows = new ArrayList<>();

  /** Adds a variable with these limits and this cost, and returns its index. */
  public int addVariable(double lower, double upper, double cost) {
    variables.add(
        MPVariableProto.newBuilder()
            .setLowerBound(lower)
            .setUpperBound(upper)
            .setObjectiveCoefficient(cost)
            .build());
    return variables.size() - 1;
  }

  /** Adds a variable that is 0 or 1 in {@link #minimiseInIntegers}, and returns its index. */
  public int addBinary(double cost) {
    int index = addVariable(0, 1, cost);
    variables.set(index, variables.get(index).toBuilder().setIsInteger(true).build());
    return index;
  }

  /** Adds a row whose terms must sum to within these limits, and returns its index. */
  public int addRow(double lower, double upper) {
    rows.add(MPConstraintProto.newBuilder().setLowerBound(lower).setUpperBound(upper));
    return rows.size() - 1;
  }

  /** Adds a term to a row. A variable may appear in a row only once. */
  public void addTerm(int row, int variable, double coefficient) {
    if (coefficient != 0) {
      rows.get(row).addVarIndex(variable).addCoefficient(coefficient);
    }
  }

  /**
   * The optimum; empty when the program is infeasible, unbounded or beyond the solver's precision.
   */
  public Optional<Solution> minimise() {
    return minimise(Long.MAX_VALUE);
  }

  /** As {@link #minimise()}, and also empty when this many pivots are not enough. */
  public Optional<Solution> minimise(long pivots) {
    return solve(
            MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING,
            "max_number_of_iterations: " + pivots)
        .filter(Solution::isOptimal);
  }

  /**
   * The best solution that branch and bound (SCIP, on one thread) finds within so many nodes; empty
   * if it finds none. It has no duals.
   */
  public Optional<Solution> minimiseInIntegers(long nodes) {
    return solve(
        MPModelRequest.SolverType.SCIP_MIXED_INTEGER_PROGRAMMING,
        "limits/totalnodes = " + nodes + "\nlimits/gap = 0\nnumerics/feastol = 1e-9\n");
  }

  private Optional<Solution> solve(MPModelRequest.SolverType solver, String parameters) {
    Solvers.require();
    MPModelProto.Builder model = MPModelProto.newBuilder().addAllVariable(variables);
    rows.forEach(model::addConstraint);
    MPSolutionResponse response =
        MPSolver.solveWithProto(
            MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(solver)
                .setSolverSpecificParameters(parameters)
                .build());
    if (response.getStatus() == MPSolverResponseStatus.MPSOLVER_MODEL_INVALID) {
      throw new IllegalStateException("Invalid linear program: " + response.getStatusStr());
    }
    return response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL
            || response.getStatus() == MPSolverResponseStatus.MPSOLVER_FEASIBLE
        ? Optional.of(new Solution(response))
        : Optional.empty();
  }
}
