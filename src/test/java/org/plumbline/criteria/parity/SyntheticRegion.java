package org.plumbline.criteria.parity;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.testing.TestStudy;

/**
 * An invented region whose groups live partly apart, zoned to the nearest site. Its seven groups
 * have the overall shares of the parity paper's case study, roughly.
 */
public final class SyntheticRegion {
  private static final double[] SHARES = {0.4539, 0.245, 0.1343, 0.1141, 0.0386, 0.013, 0.0011};
  private static final double WIDTH_KM = 30;
  private static final double HEIGHT_KM = 20;
  private static final int CENTRES_PER_GROUP = 4;
  private static final double CENTRE_RADIUS_KM = 4;

  private SyntheticRegion() {}

  /** Takes the first so many groups, up to seven. */
  public static TestStudy of(int units, int sites, int groups, Random random) {
    List<Point2D> homes = scatter(units, random);
    List<Point2D> schools = scatter(sites, random);
    double[][] costs =
        homes.stream()
            .map(home -> schools.stream().mapToDouble(home::distance).toArray())
            .toArray(double[][]::new);
    int[] nearest =
        Arrays.stream(costs)
            .mapToInt(
                row ->
                    IntStream.range(0, sites)
                        .boxed()
                        .min(Comparator.comparingDouble(site -> row[site]))
                        .orElseThrow())
            .toArray();
    TestStudy study = TestStudy.assigning(nearest).travel(costs);
    double[] density = random.doubles(units, 50, 250).toArray();
    for (int group = 0; group < groups; group++) {
      List<Point2D> centres = scatter(CENTRES_PER_GROUP, random);
      double[] members = new double[units];
      for (int unit = 0; unit < units; unit++) {
        members[unit] =
            SHARES[group]
                * density[unit]
                * pull(homes.get(unit), centres)
                * StrictMath.exp(0.5 * random.nextGaussian());
      }
      study.group("g" + group, members);
    }
    return study;
  }

  private static double pull(Point2D home, List<Point2D> centres) {
    return 0.2
        + 3
            * centres.stream()
                .mapToDouble(
                    centre ->
                        StrictMath.exp(
                            -home.distanceSq(centre) / (CENTRE_RADIUS_KM * CENTRE_RADIUS_KM)))
                .sum();
  }

  private static List<Point2D> scatter(int count, Random random) {
    return Stream.<Point2D>generate(
            () ->
                new Point2D.Double(WIDTH_KM * random.nextDouble(), HEIGHT_KM * random.nextDouble()))
        .limit(count)
        .toList();
  }
}
