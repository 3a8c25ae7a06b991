package org.plumbline.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.math.Vector2D;

/** A smooth random surface, mostly between −1 and 1: a sum of plane waves. */
final class Ripples {
  private static final int WAVES = 6;

  private record Wave(Vector2D direction, double phase) {}

  private final List<Wave> waves = new ArrayList<>();

  Ripples(double wavelength, Random random) {
    for (int wave = 0; wave < WAVES; wave++) {
      double angle = Math.PI * (wave + random.nextDouble()) / WAVES;
      double frequency = 2 * Math.PI / wavelength * (0.6 + 0.8 * random.nextDouble());
      waves.add(new Wave(heading(angle).multiply(frequency), 2 * Math.PI * random.nextDouble()));
    }
  }

  static Vector2D heading(double angle) {
    return new Vector2D(StrictMath.cos(angle), StrictMath.sin(angle));
  }

  double at(Vector2D point) {
    double height = 0;
    for (Wave wave : waves) {
      height += StrictMath.sin(wave.direction().dot(point) + wave.phase());
    }
    return 2 * height / WAVES;
  }
}
