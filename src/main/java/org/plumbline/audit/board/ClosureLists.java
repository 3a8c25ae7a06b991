package org.plumbline.audit.board;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.plumbline.audit.adoptable.GroupMembers;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;
import org.plumbline.model.Tolerance;

/**
 * A permutation test of the audited plan's closures: by enumeration where the lists are few, and
 * otherwise on a uniform, seeded sample of them.
 */
public final class ClosureLists {
  private static final int MOST_LISTS = 50_000;

  private ClosureLists() {}

  /** Empty unless the plan displaces members of groups, and more than one list is possible. */
  public static Optional<Closures> compare(Study study) {
    Assignment baseline = study.baseline().assignment();
    Set<Integer> open =
        Arrays.stream(study.audited().assignment().districts()).boxed().collect(Collectors.toSet());
    Set<Integer> closable = Set.copyOf(study.settings().alternatives().closable());
    int[] closed =
        Arrays.stream(baseline.districts()).filter(site -> !open.contains(site)).toArray();
    int[] pool = Arrays.stream(baseline.districts()).filter(closable::contains).toArray();
    Tally tally = new Tally(study, baseline);
    if (pool.length <= closed.length || sum(closed, tally::members) == 0) {
      return Optional.empty();
    }
    boolean exact = binomial(pool.length, closed.length) <= MOST_LISTS;
    List<int[]> lists =
        (exact
                ? every(pool, 0, closed.length)
                : sample(pool, closed.length, study.settings().alternatives().seed()))
            .filter(list -> sum(list, tally::members) > 0)
            .toList();
    if (lists.isEmpty()) {
      return Optional.empty();
    }
    double[] members =
        IntStream.range(0, study.sites().size()).mapToDouble(tally::members).toArray();
    Map<String, Closures.Standing> byGroup = new LinkedHashMap<>();
    for (GroupMembers group : GroupMembers.of(study.units())) {
      double[] own = group.members().byDistrict(baseline, members.length);
      IntToDoubleFunction whole =
          study.units().groups().names().contains(group.name())
              ? site -> members[site]
              : tally::people;
      ToDoubleFunction<int[]> share =
          list -> sum(list, site -> own[site]) / Math.max(Double.MIN_NORMAL, sum(list, whole));
      byGroup.put(
          group.name(),
          standing(
              share.applyAsDouble(closed), lists.stream().mapToDouble(share).sorted().toArray()));
    }
    int outside = (int) Arrays.stream(closed).filter(site -> !closable.contains(site)).count();
    return Optional.of(
        new Closures(closed.length, pool.length, outside, lists.size(), exact, byGroup));
  }

  private static double binomial(int n, int k) {
    double ways = 1;
    for (int i = 1; i <= Math.min(k, n - k); i++) {
      ways = ways * (n - i + 1) / i;
    }
    return ways;
  }

  /** Every list of this size from the pool's sites at {@code first} and after. */
  private static Stream<int[]> every(int[] pool, int first, int size) {
    return size == 0
        ? Stream.of(new int[0])
        : IntStream.rangeClosed(first, pool.length - size)
            .boxed()
            .flatMap(
                place ->
                    every(pool, place + 1, size - 1)
                        .map(rest -> ArrayUtils.add(rest, pool[place])));
  }

  /** Each is the start of a Fisher-Yates shuffle. */
  private static Stream<int[]> sample(int[] pool, int size, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] shuffled = pool.clone();
    List<int[]> lists = new ArrayList<>();
    while (lists.size() < MOST_LISTS) {
      for (int place = 0; place < size; place++) {
        ArrayUtils.swap(shuffled, place, random.nextInt(place, shuffled.length));
      }
      lists.add(Arrays.copyOf(shuffled, size));
    }
    return lists.stream();
  }

  private static Closures.Standing standing(double own, double[] ascending) {
    IntToDoubleFunction percentile =
        percent -> ascending[(percent * ascending.length + 99) / 100 - 1];
    return new Closures.Standing(
        own,
        new Closures.Spread(
            percentile.applyAsDouble(5),
            percentile.applyAsDouble(25),
            percentile.applyAsDouble(50),
            percentile.applyAsDouble(75),
            percentile.applyAsDouble(95)),
        (double) Arrays.stream(ascending).filter(share -> share > own + Tolerance.FIGURE).count()
            / ascending.length);
  }

  private static double sum(int[] sites, IntToDoubleFunction figure) {
    double sum = 0;
    for (int site : sites) {
      sum += figure.applyAsDouble(site);
    }
    return sum;
  }
}
