package org.plumbline.seating;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** Merges the units that reach the same sites, which makes every flow far smaller. */
public final class ReachClasses {
  private final int[] classOf;
  private final int[] firstOption;
  private final int[] siteOf;

  /** Takes each unit's sites, ascending. */
  ReachClasses(int units, IntFunction<int[]> reachable) {
    Map<IntBuffer, Integer> classes = new LinkedHashMap<>();
    classOf = new int[units];
    for (int unit = 0; unit < units; unit++) {
      classOf[unit] =
          classes.computeIfAbsent(IntBuffer.wrap(reachable.apply(unit)), sites -> classes.size());
    }
    firstOption = new int[classes.size() + 1];
    classes.forEach((sites, index) -> firstOption[index + 1] = firstOption[index] + sites.limit());
    siteOf =
        classes.keySet().stream().flatMapToInt(sites -> Arrays.stream(sites.array())).toArray();
  }

  public int count() {
    return firstOption.length - 1;
  }

  public int options() {
    return siteOf.length;
  }

  public int classOf(int unit) {
    return classOf[unit];
  }

  /** A class's options run from this one up to {@link #endOption}, exclusive. */
  public int firstOption(int reachClass) {
    return firstOption[reachClass];
  }

  public int endOption(int reachClass) {
    return firstOption[reachClass + 1];
  }

  public int site(int option) {
    return siteOf[option];
  }

  /** The option by which this unit attends this site; negative when it is out of reach. */
  int option(int unit, int site) {
    return Arrays.binarySearch(siteOf, firstOption(classOf[unit]), endOption(classOf[unit]), site);
  }
}
