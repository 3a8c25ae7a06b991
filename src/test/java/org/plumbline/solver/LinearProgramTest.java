package org.plumbline.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LinearProgramTest {
  @Test
  void givesValuesAndDuals() {
    LinearProgram program = new LinearProgram();
    int x = program.addVariable(0, LinearProgram.INFINITY, 2);
    int y = program.addVariable(0, LinearProgram.INFINITY, 3);
    int need = program.addRow(10, LinearProgram.INFINITY);
    int limit = program.addRow(-LinearProgram.INFINITY, 4);
    program.addTerm(need, x, 1);
    program.addTerm(need, y, 1);
    program.addTerm(limit, x, 1);

    LinearProgram.Solution solution = program.minimise().orElseThrow();

    assertThat(new double[] {solution.objective(), solution.value(x), solution.value(y)})
        .containsExactly(new double[] {26, 4, 6}, within(1e-9));
    assertThat(new double[] {solution.dual(need), solution.dual(limit)})
        .containsExactly(new double[] {3, -1}, within(1e-9));
  }

  @Test
  void hasNoSolutionWhenInfeasible() {
    LinearProgram program = new LinearProgram();
    program.addTerm(program.addRow(2, 3), program.addVariable(0, 1, 1), 1);

    assertThat(program.minimise()).isEmpty();
  }
}
