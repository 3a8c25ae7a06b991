package org.plumbline.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import org.plumbline.solver.Solvers;

/** The whole linear program, given to HiGHS at its best setting: interior point, presolve off. */
final class HighsBaseline {
  private final MPSolver solver;
  private final int units;

  /** Amounts are in mean units, which keeps the rows near one. */
  HighsBaseline(ParityInstance instance) {
    assertThat(Solvers.available()).isTrue();
    solver = MPSolver.createSolver("HIGHS_LP");
    solver.setSolverSpecificParametersAsString("solver=ipm\npresolve=off\noutput_flag=false");
    units = instance.weights().length;
    MPConstraint[] placed =
        Arrays.stream(instance.weights()).mapToObj(this::equalTo).toArray(MPConstraint[]::new);
    for (int site = 0; site < instance.sizes().length; site++) {
      double size = instance.sizes()[site];
      MPConstraint[] mirrored =
          Arrays.stream(instance.overall())
              .mapToObj(share -> equalTo(size * share))
              .toArray(MPConstraint[]::new);
      for (int unit = 0; unit < units; unit++) {
        MPVariable sent = solver.makeNumVar(0, MPSolver.infinity(), "");
        solver.objective().setCoefficient(sent, instance.costs()[unit][site]);
        placed[unit].setCoefficient(sent, 1);
        for (int group = 0; group < mirrored.length; group++) {
          mirrored[group].setCoefficient(sent, instance.shares()[unit][group]);
        }
      }
    }
  }

  private MPConstraint equalTo(double shareOfEveryone) {
    return solver.makeConstraint(shareOfEveryone * units, shareOfEveryone * units);
  }

  double leastMeanCost() {
    assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    return solver.objective().value() / units;
  }
}
