package org.plumbline.search.bound;

import java.util.stream.IntStream;
import org.plumbline.model.Units;
import org.plumbline.search.Limits;
import org.plumbline.search.bound.LinearCost.Combination;
import org.plumbline.search.bound.LinearCost.Form;
import org.plumbline.search.bound.LinearCost.Term;

/**
 * The search's problem made easier: units may be split, and neither pieces nor cut edges count.
 * Every plan within the limits is a solution of it, so its bounds hold for them all.
 *
 * <p>It has one <em>row</em> for each of the cost's forms, then one for each district's gain in
 * people, one for each district's gain in units, and one each for the people and the units moved.
 * Given a price for every row, each unit can choose its district alone, and the sum of their
 * choices is a lower bound (Lagrangian duality).
 */
final class LagrangianRelaxation {
  private final LinearCost cost;
  private final Limits limits;
  private final Units units;
  private final int forms;
  private final int districts;
  private final double[] least;
  private final double[] most;

  LagrangianRelaxation(LinearCost cost, Limits limits) {
    this.cost = cost;
    this.limits = limits;
    units = limits.units();
    forms = cost.forms().size();
    districts = limits.districts();
    least = new double[movedUnitsRow() + 1];
    most = new double[least.length];
    most[movedPeopleRow()] = limits.movedPeople();
    most[movedUnitsRow()] = limits.movedUnits();
    for (int district = 0; district < districts; district++) {
      double load = limits.frame().tally().people(district);
      least[peopleRow(district)] = limits.leastPeople(district) - load;
      most[peopleRow(district)] =
          Math.min(limits.mostPeople(district) - load, limits.movedPeople());
      least[unitsRow(district)] = limits.fewestUnits(district) - limits.unitsBefore(district);
      most[unitsRow(district)] =
          Math.min(limits.mostUnits(district) - limits.unitsBefore(district), limits.movedUnits());
    }
  }

  LinearCost cost() {
    return cost;
  }

  Limits limits() {
    return limits;
  }

  int rows() {
    return least.length;
  }

  int peopleRow(int district) {
    return forms + district;
  }

  int unitsRow(int district) {
    return forms + districts + district;
  }

  int movedPeopleRow() {
    return forms + 2 * districts;
  }

  int movedUnitsRow() {
    return movedPeopleRow() + 1;
  }

  /** The least that a row other than a form's may be. */
  double least(int row) {
    return least[row];
  }

  double most(int row) {
    return most[row];
  }

  /** The pairs of a unit and a district that it may be in. */
  long choices() {
    return IntStream.range(0, units.count()).mapToLong(unit -> limits.choices(unit).length).sum();
  }

  /** A cost that no solution goes below, whatever the prices. */
  double bound(double[] anyPrices) {
    double[] prices = anyPrices.clone();
    normalise(prices);
    double[] rows = respond(prices, 0, 1);
    return IntStream.range(0, rows.length)
        .mapToDouble(row -> prices[row] * (rows[row] - (prices[row] > 0 ? most[row] : least[row])))
        .sum();
  }

  /** Makes the forms' prices such that their weighted sum is never above the cost. */
  void normalise(double[] prices) {
    boolean signed = cost.combination() == Combination.SUM_OF_MAGNITUDES;
    double total = 0;
    for (int form = 0; form < forms; form++) {
      prices[form] = signed ? Math.max(-1, Math.min(1, prices[form])) : Math.max(0, prices[form]);
      total += prices[form];
    }
    for (int form = 0; form < forms && !signed; form++) {
      prices[form] = total > 0 ? prices[form] / total : 1.0 / forms;
    }
  }

  /**
   * The value of each row when every unit takes its cheapest choice. With a stride above one, it is
   * an estimate from every such unit, beginning with {@code first}.
   */
  double[] respond(double[] prices, int first, int stride) {
    int groups = units.groups().size();
    double[][] memberPrices = memberPrices(prices);
    double[][] gained = new double[districts][groups];
    double[] rows = new double[rows()];
    double[] members = new double[groups];
    for (int unit = first; unit < units.count(); unit += stride) {
      for (int group = 0; group < groups; group++) {
        members[group] = units.groups().at(unit, group);
      }
      int from = limits.frame().assignment().district(unit);
      int to = cheapest(unit, members, prices, memberPrices);
      if (to != from) {
        enter(unit, from, to, stride, rows, gained);
      }
    }
    for (int row = 0; row < forms; row++) {
      Form form = cost.forms().get(row);
      rows[row] = form.start();
      for (Term term : form.terms()) {
        rows[row] += term.coefficient() * gained[term.district()][term.group()];
      }
    }
    return rows;
  }

  private double[][] memberPrices(double[] prices) {
    double[][] memberPrices = new double[districts][units.groups().size()];
    for (int form = 0; form < forms; form++) {
      for (Term term : cost.forms().get(form).terms()) {
        memberPrices[term.district()][term.group()] += prices[form] * term.coefficient();
      }
    }
    return memberPrices;
  }

  private int cheapest(int unit, double[] members, double[] prices, double[][] memberPrices) {
    int home = limits.frame().assignment().district(unit);
    double people = units.people(unit);
    double toll = people * prices[movedPeopleRow()] + prices[movedUnitsRow()];
    int cheapest = home;
    double lowest = Double.POSITIVE_INFINITY;
    for (int district : limits.choices(unit)) {
      double price =
          (district == home ? 0 : toll)
              + people * prices[peopleRow(district)]
              + prices[unitsRow(district)];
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

  private void enter(int unit, int from, int to, double weight, double[] rows, double[][] gained) {
    double people = weight * units.people(unit);
    rows[peopleRow(from)] -= people;
    rows[peopleRow(to)] += people;
    rows[movedPeopleRow()] += people;
    rows[unitsRow(from)] -= weight;
    rows[unitsRow(to)] += weight;
    rows[movedUnitsRow()] += weight;
    for (int group = 0; group < units.groups().size(); group++) {
      gained[from][group] -= weight * units.groups().at(unit, group);
      gained[to][group] += weight * units.groups().at(unit, group);
    }
  }
}
