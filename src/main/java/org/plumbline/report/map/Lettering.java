package org.plumbline.report.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.model.Site;
import org.plumbline.report.map.ground.Ground;
import org.plumbline.report.map.ground.Spot;

/** What a picture has on top: names that do not collide, a scale bar, and a trade's arrows. */
final class Lettering {
  /** A letter's mean width and a line's height at the size that the style sheet sets. */
  private static final int LETTER = 20;

  private static final int LINE = 42;

  private static final int MOST_NAMES = 24;

  /** How far short of a site an arrow stops. */
  private static final int CLEARANCE = 20;

  private static final double METRES_PER_MILE = 1609.344;

  private final Drawing drawing;
  private final Scene scene;
  private final Sheet sheet;
  private final Canvas canvas;
  private final List<Envelope> taken = new ArrayList<>();

  Lettering(Drawing drawing, Scene scene, Sheet sheet, Canvas canvas) {
    this.scene = scene;
    this.drawing = drawing;
    this.sheet = sheet;
    this.canvas = canvas;
  }

  /** The districts concerned come first, then the most populous. */
  void names() {
    Ground ground = drawing.ground;
    List<Optional<Spot>> anchors =
        Anchors.among(
            ground,
            scene.plate(),
            unit -> sheet.window.covers(ground.units().get(unit).centre().around(0)));
    BitSet concerned = scene.concerned();
    if (concerned.cardinality() > 2 * MOST_NAMES) {
      concerned.clear(); // So many names would hide what they are about.
    }
    double[] people = scene.plate().figures(row -> OptionalDouble.of(row.people()));
    List<Integer> order =
        IntStream.range(0, anchors.size())
            .filter(district -> anchors.get(district).isPresent())
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(district -> !concerned.get(district))
                    .thenComparingDouble(district -> -people[district]))
            .toList();
    for (int district : order) {
      boolean crowded =
          !concerned.get(district) && concerned.cardinality() > 4 && order.size() > MOST_NAMES;
      if (taken.size() < MOST_NAMES && !crowded) {
        name(
            district,
            anchors.get(district).orElseThrow(),
            concerned.get(district),
            order.size() > 4 * MOST_NAMES ? 2 * LINE : LINE / 2);
      }
    }
  }

  private void name(int district, Spot anchor, boolean concerned, int margin) {
    Site site = scene.plate().plan().sites().get(district);
    String name =
        district < drawing.shortNames.size() ? drawing.shortNames.get(district) : site.name();
    Spot spot = sheet.place(anchor);
    boolean marked = site.location().isPresent() && drawing.ground.isOnEarth();
    double half = LETTER * name.length() / 2.0;
    for (int drop :
        marked ? new int[] {LINE + 4, -LINE / 2} : new int[] {LINE / 3, 3 * LINE / 2, -LINE}) {
      Envelope box =
          new Envelope(spot.x() - half, spot.x() + half, spot.y() + drop - LINE, spot.y() + drop);
      if (new Envelope(0, Sheet.WIDTH, 0, sheet.height).covers(box)
          && taken.stream().noneMatch(box::intersects)) {
        box.expandToInclude(spot.around(8));
        box.expandBy(concerned ? 8 : margin);
        taken.add(box);
        if (marked) {
          canvas.stroke("#fff", 22, Stream.of(sheet.dot(anchor)));
          canvas.stroke(Palette.INK, 14, Stream.of(sheet.dot(anchor)));
        }
        canvas.text(
            concerned ? "name concerned" : "name", new Spot(spot.x(), spot.y() + drop), name);
        return;
      }
    }
  }

  void scaleBar() {
    if (drawing.ground.isOnEarth()) {
      double metresAcross =
          drawing.ground.grid().metresPerCell(sheet.window.centre().y) / sheet.scale;
      bar("live.kilometres", 1000 / metresAcross, sheet.height - 62);
      bar("live.miles", METRES_PER_MILE / metresAcross, sheet.height - 22);
      taken.add(new Envelope(0, 420, sheet.height - 90, sheet.height));
    }
  }

  private void bar(String key, double lengthOfOne, int y) {
    double most = Sheet.WIDTH / 7.0 / lengthOfOne;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(most)));
    double round = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    int length = (int) Math.round(round * lengthOfOne);
    canvas.stroke(Palette.INK, 3, Stream.of("M20 " + (y - 10) + "v10h" + length + "v-10"));
    canvas.text("scale", new Spot(32 + length, y + 3), drawing.words.get(key, round));
  }

  void arrows() {
    double most = scene.arrows().stream().mapToDouble(Trade.Arrow::people).max().orElse(1);
    for (Trade.Arrow arrow : scene.arrows()) {
      Spot from = sheet.place(scene.anchors().get(arrow.from()).orElseThrow());
      Spot to = sheet.place(scene.anchors().get(arrow.to()).orElseThrow());
      double reach = Math.max(0.7, 1 - CLEARANCE / Math.max(1, from.distance(to)));
      Spot tip =
          Spot.nearest(
              from.x() + reach * (to.x() - from.x()), from.y() + reach * (to.y() - from.y()));
      String path =
          "M" + from.x() + " " + from.y() + "L" + tip.x() + " " + tip.y() + head(from, tip);
      int width = 4 + (int) Math.round(6 * Math.sqrt(arrow.people() / most));
      canvas.stroke(Palette.INK, width + 4, Stream.of(path));
      canvas.stroke(Palette.ACCENT, width, Stream.of(path));
    }
  }

  private static String head(Spot from, Spot tip) {
    double length = Math.max(1, from.distance(tip));
    double back = Math.min(26, 0.4 * length) / length;
    double x = back * (from.x() - tip.x());
    double y = back * (from.y() - tip.y());
    Spot left = Spot.nearest(tip.x() + x - y / 2, tip.y() + y + x / 2);
    Spot right = Spot.nearest(tip.x() + x + y / 2, tip.y() + y - x / 2);
    return "M" + left.x() + " " + left.y() + "L" + tip.x() + " " + tip.y() + " " + right.x() + " "
        + right.y();
  }
}
