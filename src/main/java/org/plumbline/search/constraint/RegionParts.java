package org.plumbline.search.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Tolerance;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.UnitWeights;

/**
 * The parts into which districts divide some regions, kept up to date as units move. A part is a
 * region and a district that share a unit. It serves one thread.
 */
final class RegionParts {
  private static final class Part {
    private final int region;
    private int units;
    private double people;

    Part(int region) {
      this.region = region;
    }
  }

  private final IntUnaryOperator regionOf;
  private final UnitWeights people;
  private final List<List<Part>> byDistrict;
  private final double[] peopleIn;
  private final int[] partsOfRegion;

  /** Starts at the reference. {@code regionOf} is negative for a unit in no region. */
  RegionParts(ReferencePlan reference, IntUnaryOperator regionOf) {
    this.regionOf = regionOf;
    people = reference.people();
    byDistrict = Stream.<List<Part>>generate(ArrayList::new).limit(reference.districts()).toList();
    peopleIn = new double[reference.districts()];
    partsOfRegion =
        new int[1 + IntStream.range(0, reference.units()).map(regionOf).max().orElse(-1)];
    reference.assignment().placed().forEach(unit -> count(unit, reference.home(unit), 1));
  }

  void move(int unit, int from, int to) {
    count(unit, from, -1);
    count(unit, to, 1);
  }

  private void count(int unit, int district, int sign) {
    peopleIn[district] += sign * people.of(unit);
    int region = regionOf.applyAsInt(unit);
    if (region >= 0) {
      Part part = part(district, region);
      part.people += sign * people.of(unit);
      part.units += sign;
      if (part.units == 0) {
        byDistrict.get(district).remove(part);
        partsOfRegion[region]--;
      }
    }
  }

  private Part part(int district, int region) {
    for (Part part : byDistrict.get(district)) {
      if (part.region == region) {
        return part;
      }
    }
    Part added = new Part(region);
    byDistrict.get(district).add(added);
    partsOfRegion[region]++;
    return added;
  }

  /** Whether the unit's region is in more than one district. */
  boolean isSplit(int unit) {
    int region = regionOf.applyAsInt(unit);
    return region >= 0 && partsOfRegion[region] > 1;
  }

  /** The district's parts of split regions that hold under this share of its people. */
  int smallParts(int district, double share) {
    double least = share * peopleIn[district];
    int small = 0;
    for (Part part : byDistrict.get(district)) {
      small +=
          partsOfRegion[part.region] > 1 && Tolerance.isLower(part.people, least, Tolerance.FIGURE)
              ? 1
              : 0;
    }
    return small;
  }
}
