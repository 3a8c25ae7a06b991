package org.plumbline.search.bound;

import java.util.stream.IntStream;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.SearchProblem;

/**
 * A search problem with its {@link RelaxationRows} moved into the cost, and without the constraints
 * that have no rows. Given a multiplier for every row, each unit chooses its district alone, and
 * the total is a lower bound on every feasible plan's cost, by weak duality.
 */
final class LagrangianRelaxation {
  private final LinearCost cost;
  private final SearchProblem problem;
  private final ReferencePlan reference;
  private final RelaxationRows rows;
  private final int forms;
  private final int groups;

  LagrangianRelaxation(LinearCost cost, SearchProblem problem) {
    this.cost = cost;
    this.problem = problem;
    reference = problem.reference();
    forms = cost.forms().size();
    groups = cost.members().size();
    rows = new RelaxationRows(forms, problem);
  }

  LinearCost cost() {
    return cost;
  }

  SearchProblem problem() {
    return problem;
  }

  RelaxationRows rows() {
    return rows;
  }

  /** The pairs of a unit and a district that it may be in. */
  long choices() {
    return IntStream.range(0, reference.units())
        .mapToLong(unit -> problem.permitted(unit).length)
        .sum();
  }

  /** A cost that no feasible plan goes below, whatever the multipliers. */
  double bound(double[] anyMultipliers) {
    double[] multipliers = anyMultipliers.clone();
    project(multipliers);
    double[] values = solveSubproblem(multipliers, 0, 1);
    return IntStream.range(0, values.length)
        .mapToDouble(
            row ->
                multipliers[row]
                    * (values[row] - (multipliers[row] > 0 ? rows.most(row) : rows.least(row))))
        .sum();
  }

  /** Makes the forms' multipliers such that their weighted sum is never above the cost. */
  void project(double[] multipliers) {
    boolean largest = cost.combination() == LinearCost.Combination.LARGEST;
    double lowest = cost.combination() == LinearCost.Combination.SUM_OF_MAGNITUDES ? -1 : 0;
    double total = 0;
    for (int form = 0; form < forms; form++) {
      multipliers[form] =
          Math.max(lowest, largest ? multipliers[form] : Math.min(1, multipliers[form]));
      total += multipliers[form];
    }
    for (int form = 0; form < forms && largest; form++) {
      multipliers[form] = total > 0 ? multipliers[form] / total : 1.0 / forms;
    }
  }

  /**
   * The value of each row when every unit takes its cheapest district. With a stride above one, it
   * is an estimate from every such unit, beginning with {@code first}.
   */
  double[] solveSubproblem(double[] multipliers, int first, int stride) {
    double[][] memberPrices = memberPrices(multipliers);
    double[][] gained = new double[reference.districts()][groups];
    double[] values = new double[rows.count()];
    double[] members = new double[groups];
    for (int unit = first; unit < reference.units(); unit += stride) {
      for (int group = 0; group < groups; group++) {
        members[group] = cost.members().at(unit, group);
      }
      int to = cheapest(unit, members, multipliers, memberPrices);
      if (to != reference.home(unit)) {
        addMove(unit, to, stride, values, gained);
      }
    }
    for (int row = 0; row < forms; row++) {
      LinearCost.Form form = cost.forms().get(row);
      values[row] = form.start();
      for (LinearCost.Term term : form.terms()) {
        values[row] += term.coefficient() * gained[term.district()][term.group()];
      }
    }
    return values;
  }

  private double[][] memberPrices(double[] multipliers) {
    double[][] prices = new double[reference.districts()][groups];
    for (int form = 0; form < forms; form++) {
      for (LinearCost.Term term : cost.forms().get(form).terms()) {
        prices[term.district()][term.group()] += multipliers[form] * term.coefficient();
      }
    }
    return prices;
  }

  private int cheapest(int unit, double[] members, double[] multipliers, double[][] memberPrices) {
    int home = reference.home(unit);
    double people = reference.people().of(unit);
    double priceOfMoving = 0;
    for (int weight = 0; weight < rows.weights().size(); weight++) {
      priceOfMoving += rows.weights().get(weight).of(unit) * multipliers[rows.moved(weight)];
    }
    int cheapest = home;
    double lowest = Double.POSITIVE_INFINITY;
    for (int district : problem.permitted(unit)) {
      double price =
          (district == home ? 0 : priceOfMoving)
              + people * multipliers[rows.gain(RelaxationRows.PEOPLE, district)]
              + multipliers[rows.gain(RelaxationRows.UNITS, district)];
      for (int group = 0; group < members.length; group++) {
        price += members[group] * memberPrices[district][group];
      }
      if (price < lowest || (price == lowest && district == home)) {
        cheapest = district;
        lowest = price;
      }
    }
    return cheapest;
  }

  private void addMove(int unit, int to, double times, double[] values, double[][] gained) {
    int from = reference.home(unit);
    for (int weight = 0; weight < rows.weights().size(); weight++) {
      double moved = times * rows.weights().get(weight).of(unit);
      values[rows.moved(weight)] += moved;
      if (weight < RelaxationRows.SIZES) {
        values[rows.gain(weight, from)] -= moved;
        values[rows.gain(weight, to)] += moved;
      }
    }
    for (int group = 0; group < groups; group++) {
      gained[from][group] -= times * cost.members().at(unit, group);
      gained[to][group] += times * cost.members().at(unit, group);
    }
  }
}
