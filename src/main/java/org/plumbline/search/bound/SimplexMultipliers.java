package org.plumbline.search.bound;

import static org.plumbline.solver.LinearProgram.INFINITY;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Counts;
import org.plumbline.search.Limits;
import org.plumbline.search.bound.LinearCost.Combination;
import org.plumbline.search.bound.LinearCost.Form;
import org.plumbline.search.bound.LinearCost.Term;
import org.plumbline.solver.LinearProgram;
import org.plumbline.solver.Solvers;

/** The best prices for a small relaxation: the duals of its linear program. */
final class SimplexMultipliers {
  private static final long MOST_CHOICES = 12_000;
  private static final long MOST_PIVOTS = 50_000;

  private final LagrangianRelaxation relaxation;
  private final Limits limits;
  private final Counts groups;
  private final LinearProgram program = new LinearProgram();

  /** Costs are solved per person, not per head of the whole, to stay clear of the tolerances. */
  private final double scale;

  /** By district and group: the variable for the members gained, and the row that defines it. */
  private final int[][] gained;

  private final int[][] gainedRow;

  private SimplexMultipliers(LagrangianRelaxation relaxation) {
    this.relaxation = relaxation;
    limits = relaxation.limits();
    groups = limits.units().groups();
    scale = limits.frame().tally().totalMembers();
    gained = new int[limits.districts()][groups.size()];
    gainedRow = new int[limits.districts()][groups.size()];
  }

  /** Empty when the program is too large, or the solver is missing or gives up. */
  static Optional<double[]> find(LagrangianRelaxation relaxation) {
    return relaxation.choices() <= MOST_CHOICES && Solvers.available()
        ? new SimplexMultipliers(relaxation).solve()
        : Optional.empty();
  }

  private Optional<double[]> solve() {
    // The relaxation's rows come first, so that they keep their numbers.
    List<Form> forms = relaxation.cost().forms();
    forms.forEach(form -> program.addRow(-scale * form.start(), -scale * form.start()));
    for (int row = forms.size(); row < relaxation.rows(); row++) {
      program.addRow(relaxation.least(row), relaxation.most(row));
    }
    addGains();
    addCost(forms);
    limits.frame().assignment().forEachPeople(limits.units(), this::addChoices);
    return program
        .minimise(MOST_PIVOTS)
        .map(
            solution ->
                IntStream.range(0, relaxation.rows())
                    .mapToDouble(row -> -solution.dual(row) / (row < forms.size() ? 1 : scale))
                    .toArray());
  }

  private void addGains() {
    for (int district = 0; district < gained.length; district++) {
      for (int group = 0; group < groups.size(); group++) {
        gained[district][group] = program.addVariable(-INFINITY, INFINITY, 0);
        gainedRow[district][group] = program.addRow(0, 0);
        program.addTerm(gainedRow[district][group], gained[district][group], -1);
      }
    }
  }

  /** Each form is the difference of two parts: both are charged, or the first is the largest. */
  private void addCost(List<Form> forms) {
    boolean summed = relaxation.cost().combination() == Combination.SUM_OF_MAGNITUDES;
    int largest = summed ? -1 : program.addVariable(-INFINITY, INFINITY, 1);
    for (int row = 0; row < forms.size(); row++) {
      for (Term term : forms.get(row).terms()) {
        program.addTerm(row, gained[term.district()][term.group()], scale * term.coefficient());
      }
      program.addTerm(row, summed ? program.addVariable(0, INFINITY, 1) : largest, -1);
      program.addTerm(row, program.addVariable(0, INFINITY, summed ? 1 : 0), 1);
    }
  }

  private void addChoices(int unit, int home, double people) {
    int whole = program.addRow(-INFINITY, 1);
    for (int district : limits.choices(unit)) {
      if (district != home) {
        int share = program.addVariable(0, 1, 0);
        program.addTerm(whole, share, 1);
        program.addTerm(relaxation.movedPeopleRow(), share, people);
        program.addTerm(relaxation.movedUnitsRow(), share, 1);
        addToDistrict(share, unit, home, -1);
        addToDistrict(share, unit, district, 1);
      }
    }
  }

  private void addToDistrict(int share, int unit, int district, int sign) {
    program.addTerm(relaxation.peopleRow(district), share, sign * limits.units().people(unit));
    program.addTerm(relaxation.unitsRow(district), share, sign);
    for (int group = 0; group < groups.size(); group++) {
      program.addTerm(gainedRow[district][group], share, sign * groups.at(unit, group));
    }
  }
}
