package org.plumbline.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An allocation by address in which every unit stays whole. */
public final class Assignment implements Allocation {
  public static final int UNASSIGNED = -1;

  private final int[] districtOf;

  public Assignment(int[] districtOf) {
    this.districtOf = districtOf.clone();
  }

  public int units() {
    return districtOf.length;
  }

  /** The unit's district, or {@link #UNASSIGNED}. */
  public int district(int unit) {
    return districtOf[unit];
  }

  public boolean places(int unit) {
    return districtOf[unit] != UNASSIGNED;
  }

  /** The units that have a district, ascending. */
  public IntStream placed() {
    return IntStream.range(0, districtOf.length).filter(this::places);
  }

  /** Each district that has units, with those units ascending. */
  public SortedMap<Integer, int[]> unitsByDistrict() {
    Map<Integer, IntStream.Builder> gathered = new HashMap<>();
    placed()
        .forEach(
            unit ->
                gathered.computeIfAbsent(districtOf[unit], first -> IntStream.builder()).add(unit));
    SortedMap<Integer, int[]> units = new TreeMap<>();
    gathered.forEach((district, own) -> units.put(district, own.build().toArray()));
    return units;
  }

  /** The districts that have a unit, ascending. */
  public int[] districts() {
    BitSet used = new BitSet();
    Arrays.stream(districtOf).filter(district -> district != UNASSIGNED).forEach(used::set);
    return used.stream().toArray();
  }

  public int[] toArray() {
    return districtOf.clone();
  }

  @Override
  public void forEachPeople(Units units, PeopleVisitor visitor) {
    for (int unit = 0; unit < districtOf.length; unit++) {
      if (places(unit)) {
        visitor.visit(unit, districtOf[unit], units.people(unit));
      }
    }
  }

  @Override
  public void forEachMembers(Units units, MemberVisitor visitor) {
    Counts groups = units.groups();
    forEachPeople(
        units,
        (unit, district, people) -> {
          for (int group = 0; group < groups.size(); group++) {
            visitor.visit(unit, district, group, groups.at(unit, group));
          }
        });
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assignment that && Arrays.equals(districtOf, that.districtOf);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(districtOf);
  }
}
