package org.plumbline.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The head counts of one allocation, by district and group. */
public final class Tally {
  private final double[] people;
  private final double[][] members;
  private final double[] groupTotals;

  public Tally(Study study, Allocation allocation) {
    Units units = study.units();
    people = new double[study.sites().size()];
    members = new double[people.length][units.groups().size()];
    groupTotals = new double[units.groups().size()];
    allocation.forEachPeople(units, (unit, district, count) -> people[district] += count);
    allocation.forEachMembers(
        units,
        (unit, district, group, count) -> {
          members[district][group] += count;
          groupTotals[group] += count;
        });
  }

  /** The district's load. */
  public double people(int district) {
    return people[district];
  }

  public double totalPeople() {
    return Arrays.stream(people).sum();
  }

  public double members(int district, int group) {
    return members[district][group];
  }

  /** The district's members of all groups together. */
  public double members(int district) {
    return Arrays.stream(members[district]).sum();
  }

  public double groupTotal(int group) {
    return groupTotals[group];
  }

  /** The groups that have members. */
  public int[] groups() {
    return IntStream.range(0, groupTotals.length).filter(group -> groupTotals[group] > 0).toArray();
  }

  public double totalMembers() {
    return Arrays.stream(groupTotals).sum();
  }
}
