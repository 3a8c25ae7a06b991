package org.plumbline.model;

import java.util.List;

/**
 * An allocation that may send neighbours to different sites by group. It is evidence of what the
 * map allows, never a proposal.
 */
public record GroupAllocation(List<Placement> placements) implements Allocation {
  /** The group of people who belong to none. */
  public static final int NO_GROUP = -1;

  /** So many people of one unit and group, at one district's site. */
  public record Placement(int unit, int district, int group, double people) {}

  public GroupAllocation {
    placements = List.copyOf(placements);
  }

  @Override
  public void forEachPeople(Units units, PeopleVisitor visitor) {
    placements.forEach(each -> visitor.visit(each.unit(), each.district(), each.people()));
  }

  @Override
  public void forEachMembers(Units units, MemberVisitor visitor) {
    for (Placement each : placements) {
      if (each.group() != NO_GROUP) {
        visitor.visit(each.unit(), each.district(), each.group(), each.people());
      }
    }
  }
}
