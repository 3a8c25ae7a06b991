package org.plumbline.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.math.Vector2D;

/**
 * Who lives where in a river town. The heights on the north bank are rich and mostly White; the
 * flats that face them are poor and mostly Black; the east side is largely Hispanic.
 */
final class Town {
  static final List<String> GROUPS = List.of("white", "hispanic", "black", "asian");

  private static final double CHILDREN_PER_BLOCK = 6;
  private static final double BLOCKS_PER_SQUARE_KM = 32;

  private final Terrain terrain;
  private final Place place;
  private final Ripples fortune;
  private final List<Ripples> drift = new ArrayList<>();
  private final long[][] children;

  Town(int blocks, Random random) {
    terrain = new Terrain(Math.sqrt(blocks / BLOCKS_PER_SQUARE_KM / 2.26), 4.2, 0.15, random);
    place = new Place(terrain, this::density, blocks, random);
    fortune = new Ripples(4, random);
    GROUPS.forEach(group -> drift.add(new Ripples(2.5, random)));
    children = new long[place.size()][GROUPS.size()];
    for (int block = 0; block < children.length; block++) {
      double[] mix = mix(place.centre(block));
      long count =
          random.nextInt(30) == 0
              ? 0
              : Math.round(CHILDREN_PER_BLOCK * StrictMath.exp(0.4 * random.nextGaussian()));
      for (int child = 0; child < count; child++) {
        children[block][pick(mix, random)]++;
      }
    }
  }

  private double density(Vector2D point) {
    return 1
        + 7 * terrain.near(point, -0.1, -0.05, 0.26)
        + 2 * terrain.near(point, 0, 0, 0.6)
        + 2.5 * terrain.near(point, 0.55, -0.3, 0.2);
  }

  private double flats(Vector2D point) {
    return point.getY() < 0 ? terrain.near(point, -0.18, -0.12, 0.27) : 0;
  }

  private double heights(Vector2D point) {
    return point.getY() > 0 ? terrain.near(point, -0.18, 0.25, 0.45) : 0;
  }

  /** Each group's weight among the children at a point. */
  private double[] mix(Vector2D point) {
    double[] mix = {
      1 + 2 * heights(point),
      0.13 + 7 * terrain.near(point, 0.55, -0.35, 0.24) + 6 * terrain.near(point, 0.36, 0.42, 0.15),
      0.02 + 9 * flats(point) * flats(point),
      0.08 + 1.6 * terrain.near(point, -0.62, -0.3, 0.2)
    };
    Arrays.setAll(mix, group -> mix[group] * StrictMath.exp(0.6 * drift.get(group).at(point)));
    return mix;
  }

  private static int pick(double[] weights, Random random) {
    double left = random.nextDouble() * Arrays.stream(weights).sum();
    int index = 0;
    while (index < weights.length - 1 && left >= weights[index]) {
      left -= weights[index++];
    }
    return index;
  }

  Place place() {
    return place;
  }

  long children(int block, int group) {
    return children[block][group];
  }

  double children(int block) {
    return Arrays.stream(children[block]).sum();
  }

  /** From 0 on the poorest streets to 1 on the richest. */
  double wealth(int block) {
    Vector2D point = place.centre(block);
    double odds =
        3.4 * heights(point)
            - 4.6 * flats(point)
            - 1.6 * terrain.near(point, 0.55, -0.35, 0.35)
            + 0.9 * fortune.at(point);
    return 1 / (1 + StrictMath.exp(-odds));
  }
}
