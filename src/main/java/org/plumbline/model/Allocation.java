package org.plumbline.model;

/** Who goes to which district. People whom it does not place count in no figure. */
public sealed interface Allocation permits Assignment, SplitAssignment, GroupAllocation {

  /** Receives people of one unit who go to one district. */
  @FunctionalInterface
  interface PeopleVisitor {
    void visit(int unit, int district, double people);
  }

  /** Receives members of one group, from one unit, who go to one district. */
  @FunctionalInterface
  interface MemberVisitor {
    void visit(int unit, int district, int group, double members);
  }

  /** Visits everyone, in a fixed order. One unit and district may come more than once. */
  void forEachPeople(Units units, PeopleVisitor visitor);

  /** Visits the members of every group, in a fixed order. */
  void forEachMembers(Units units, MemberVisitor visitor);
}
