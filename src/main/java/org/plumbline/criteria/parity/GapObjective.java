package org.plumbline.criteria.parity;

import java.util.Arrays;
import org.plumbline.model.Counts;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Tally;
import org.plumbline.search.Objective;

/** The gap, exactly, as units move. A move costs one step for each group. */
final class GapObjective implements Objective {
  private final Counts members;
  private final double[] shares;

  /** By district and group: its members there, beyond its overall share of all who are there. */
  private final double[][] excess;

  private final double everyone;
  private double total;

  GapObjective(PlanContext context) {
    Tally tally = context.tally();
    members = context.study().units().groups();
    everyone = tally.totalMembers();
    shares = new double[members.size()];
    Arrays.setAll(shares, group -> tally.groupTotal(group) / everyone);
    excess = new double[context.study().sites().size()][shares.length];
    for (int district = 0; district < excess.length; district++) {
      for (int group = 0; group < shares.length; group++) {
        add(
            district,
            group,
            tally.members(district, group) - shares[group] * tally.members(district));
      }
    }
  }

  @Override
  public void move(int unit, int from, int to) {
    double all = members.sum(unit);
    for (int group = 0; group < shares.length; group++) {
      double carried = members.at(unit, group) - shares[group] * all;
      add(from, group, -carried);
      add(to, group, carried);
    }
  }

  private void add(int district, int group, double change) {
    double before = excess[district][group];
    excess[district][group] = before + change;
    total += Math.abs(before + change) - Math.abs(before);
  }

  @Override
  public double cost() {
    return total / (2 * everyone);
  }
}
