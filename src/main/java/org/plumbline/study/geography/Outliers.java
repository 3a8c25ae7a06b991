package org.plumbline.study.geography;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Location;
import org.plumbline.model.Site;
import org.plumbline.model.Units;
import org.plumbline.study.LayoutReader;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;

/**
 * Finds units and sites that a slip in one row has put far away, such as a lost minus sign. One of
 * them is enough to stretch a plan's reach across the world. The test is a heuristic, on the
 * distance from the units' median point.
 */
public final class Outliers {
  private static final double LEAST_KILOMETRES = 100;

  /** Times the distance within which nine tenths of the units lie from their middle. */
  private static final double SPREADS = 10;

  private Outliers() {}

  public static void warn(Units units, LayoutReader.Layout layout, Diagnostics diagnostics) {
    List<Location> points = layout.geography().points().orElse(List.of());
    if (points.isEmpty()) {
      return;
    }
    Location middle =
        new Location(quantile(points, Location::lon, 0.5), quantile(points, Location::lat, 0.5));
    double furthest =
        Math.max(LEAST_KILOMETRES, SPREADS * quantile(points, middle::kilometresTo, 0.9));
    Predicate<Location> isFar = point -> middle.kilometresTo(point) > furthest;
    List<String> far =
        Stream.concat(
                IntStream.range(0, points.size())
                    .filter(unit -> isFar.test(points.get(unit)))
                    .mapToObj(units::id),
                layout.sites().stream()
                    .filter(site -> site.location().filter(isFar).isPresent())
                    .map(Site::name))
            .toList();
    if (!far.isEmpty()) {
      diagnostics.warn("far-from-the-rest", QuotedNames.listed(far));
    }
  }

  private static double quantile(
      List<Location> points, ToDoubleFunction<Location> measure, double share) {
    return points.stream()
        .mapToDouble(measure)
        .sorted()
        .toArray()[(int) (share * (points.size() - 1))];
  }
}
