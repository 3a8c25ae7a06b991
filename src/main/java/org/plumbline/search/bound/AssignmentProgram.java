package org.plumbline.search.bound;

import static org.plumbline.solver.LinearProgram.INFINITY;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.search.SearchProblem;
import org.plumbline.solver.LinearProgram;

/** A relaxation written out as a linear program, with a variable for each move of a unit. */
final class AssignmentProgram {
  private final LinearCost cost;
  private final SearchProblem problem;
  private final RelaxationRows rows;
  private final BiPredicate<Integer, Integer> offered;
  private final boolean whole;
  private final List<Map<Integer, Integer>> sharesMoved;
  private final LinearProgram program = new LinearProgram();

  /** Multiplies the cost, whose coefficients would otherwise be near the solver's tolerances. */
  private final double scale;

  /** By district and group: the variable for the members gained, and the row that defines it. */
  private final int[][] gained;

  private final int[][] gainedRow;

  /**
   * {@code offered} narrows the districts that a unit may move to, and {@code whole} forbids
   * splitting.
   */
  AssignmentProgram(
      LagrangianRelaxation relaxation, BiPredicate<Integer, Integer> offered, boolean whole) {
    this.offered = offered;
    this.whole = whole;
    cost = relaxation.cost();
    problem = relaxation.problem();
    rows = relaxation.rows();
    scale = cost.totalMembers();
    gained = new int[problem.reference().districts()][cost.members().size()];
    gainedRow = new int[gained.length][cost.members().size()];
    sharesMoved =
        Stream.<Map<Integer, Integer>>generate(TreeMap::new)
            .limit(problem.reference().units())
            .toList();
    build();
  }

  private void build() {
    // The relaxation's rows come first, so that they keep their numbers.
    cost.forms().forEach(form -> program.addRow(-scale * form.start(), -scale * form.start()));
    for (int row = rows.forms(); row < rows.count(); row++) {
      program.addRow(rows.least(row), rows.most(row));
    }
    addGains();
    addCost();
    problem.reference().assignment().placed().forEach(this::addChoices);
  }

  LinearProgram program() {
    return program;
  }

  /** The variables for the shares of a unit that move, by district. */
  Map<Integer, Integer> sharesMoved(int unit) {
    return sharesMoved.get(unit);
  }

  /** The multiplier of each of the relaxation's rows, from the duals of a solution. */
  double[] multipliers(LinearProgram.Solution solution) {
    return IntStream.range(0, rows.count())
        .mapToDouble(row -> -solution.dual(row) / (row < rows.forms() ? 1 : scale))
        .toArray();
  }

  private void addGains() {
    for (int district = 0; district < gained.length; district++) {
      for (int group = 0; group < cost.members().size(); group++) {
        gained[district][group] = program.addVariable(-INFINITY, INFINITY, 0);
        gainedRow[district][group] = program.addRow(0, 0);
        program.addTerm(gainedRow[district][group], gained[district][group], -1);
      }
    }
  }

  /** Each form is the difference of two variables, its positive and its negative part. */
  private void addCost() {
    boolean summed = cost.combination() != LinearCost.Combination.LARGEST;
    boolean signed = cost.combination() == LinearCost.Combination.SUM_OF_MAGNITUDES;
    int largest = summed ? -1 : program.addVariable(-INFINITY, INFINITY, 1);
    for (int row = 0; row < rows.forms(); row++) {
      for (LinearCost.Term term : cost.forms().get(row).terms()) {
        program.addTerm(row, gained[term.district()][term.group()], scale * term.coefficient());
      }
      program.addTerm(row, summed ? program.addVariable(0, INFINITY, 1) : largest, -1);
      program.addTerm(row, program.addVariable(0, INFINITY, signed ? 1 : 0), 1);
    }
  }

  private void addChoices(int unit) {
    int home = problem.reference().home(unit);
    int shareMoved = program.addRow(problem.permits(unit, home) ? -INFINITY : 1, 1);
    for (int district : problem.permitted(unit)) {
      if (district != home && offered.test(unit, district)) {
        int share = whole ? program.addBinary(0) : program.addVariable(0, 1, 0);
        sharesMoved(unit).put(district, share);
        program.addTerm(shareMoved, share, 1);
        for (int weight = 0; weight < rows.weights().size(); weight++) {
          program.addTerm(rows.moved(weight), share, rows.weights().get(weight).of(unit));
        }
        addToDistrict(share, unit, home, -1);
        addToDistrict(share, unit, district, 1);
      }
    }
  }

  private void addToDistrict(int share, int unit, int district, int sign) {
    for (int size = 0; size < RelaxationRows.SIZES; size++) {
      program.addTerm(rows.gain(size, district), share, sign * rows.weights().get(size).of(unit));
    }
    for (int group = 0; group < cost.members().size(); group++) {
      program.addTerm(gainedRow[district][group], share, sign * cost.members().at(unit, group));
    }
  }
}
