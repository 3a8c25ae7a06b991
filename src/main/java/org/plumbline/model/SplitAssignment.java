package org.plumbline.model;

import java.util.List;

/** An allocation by address that may split a unit. Every part has the make-up of the whole. */
public record SplitAssignment(List<UnitShare> parts) implements Allocation {

  /** A placed unit's shares sum to one. */
  public record UnitShare(int unit, int district, double share) {}

  public SplitAssignment {
    parts = List.copyOf(parts);
  }

  @Override
  public void forEachPeople(Units units, PeopleVisitor visitor) {
    for (UnitShare part : parts) {
      visitor.visit(part.unit(), part.district(), part.share() * units.people(part.unit()));
    }
  }

  @Override
  public void forEachMembers(Units units, MemberVisitor visitor) {
    Counts groups = units.groups();
    for (UnitShare part : parts) {
      for (int group = 0; group < groups.size(); group++) {
        visitor.visit(
            part.unit(), part.district(), group, part.share() * groups.at(part.unit(), group));
      }
    }
  }
}
