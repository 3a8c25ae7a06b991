package org.plumbline.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Connected sets of units that count against some plan, such as deviating groups. They travel with
 * a computed plan, so that its audit is never kinder than its search knows to be true.
 */
public record Counterexamples(List<List<Integer>> unitSets) {
  public static final Counterexamples NONE = new Counterexamples(List.of());

  public static Counterexamples of(Stream<int[]> unitSets) {
    return new Counterexamples(unitSets.map(set -> Arrays.stream(set).boxed().toList()).toList());
  }

  public List<int[]> toArrays() {
    return unitSets.stream().map(set -> set.stream().mapToInt(unit -> unit).toArray()).toList();
  }
}
