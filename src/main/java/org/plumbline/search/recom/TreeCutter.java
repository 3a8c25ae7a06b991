package org.plumbline.search.recom;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.Neighbours;

/**
 * Cuts a connected set of units into two connected parts of wanted sizes, at random.
 *
 * <p>It draws spanning trees until one has an edge that does it, and picks evenly among that tree's
 * such cuts. Any valid cut can come out, those with short borders more often. Finding none does not
 * prove that there is none. An instance serves one thread, and repeats itself for the same seed and
 * calls.
 */
public final class TreeCutter {
  private final SpanningTree tree;
  private final SplittableRandom random;
  private final double[] people;
  private final double[] peopleByBranch;
  private long unitsSpanned;

  public TreeCutter(Neighbours neighbours, IntToDoubleFunction peopleOf, SplittableRandom random) {
    this.random = random;
    tree = new SpanningTree(neighbours);
    people = new double[neighbours.units()];
    Arrays.setAll(people, peopleOf);
    peopleByBranch = new double[people.length];
  }

  /** Absent when the units are not connected, or none of so many trees has such a cut. */
  public Optional<Cut> cut(int[] units, SizeRange first, SizeRange second, int trees) {
    tree.cover(units);
    for (int drawn = 0; drawn < trees; drawn++) {
      unitsSpanned += units.length;
      if (!tree.draw(random)) {
        break;
      }
      Optional<Cut> cut = pick(first, second);
      if (cut.isPresent()) {
        return cut;
      }
    }
    return Optional.empty();
  }

  /** The sizes of all trees drawn so far: a count of effort that is the same on every machine. */
  public long unitsSpanned() {
    return unitsSpanned;
  }

  private Optional<Cut> pick(SizeRange first, SizeRange second) {
    double total = tree.sum(people, peopleByBranch);
    int found = 0;
    int chosen = 0;
    boolean branchFirst = true;
    for (int branch = 0, branches = tree.branches(); branch < branches; branch++) {
      double inside = peopleByBranch[branch];
      double outside = total - inside;
      if (first.contains(inside) && second.contains(outside) && random.nextInt(++found) == 0) {
        chosen = branch;
        branchFirst = true;
      }
      if (first.contains(outside) && second.contains(inside) && random.nextInt(++found) == 0) {
        chosen = branch;
        branchFirst = false;
      }
    }
    if (found == 0) {
      return Optional.empty();
    }
    return Optional.of(branchFirst ? tree.cut(chosen) : tree.cut(chosen).swapped());
  }
}
