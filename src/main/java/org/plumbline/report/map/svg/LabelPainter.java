package org.plumbline.report.map.svg;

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
import org.plumbline.report.map.geometry.GridPoint;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.layer.LabelAnchors;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.TradeFlows;
import org.plumbline.report.map.theme.Palette;

/**
 * Paints the top layer of a static map: labels placed greedily so that none overlap, a scale bar,
 * and a trade's arrows.
 */
final class LabelPainter {
  /** A letter's mean width and a line's height at the size that the style sheet sets. */
  private static final int LETTER_WIDTH = 20;

  private static final int LINE_HEIGHT = 42;

  private static final int MOST_NAMES = 24;

  /** How far short of a site an arrow stops. */
  private static final int CLEARANCE = 20;

  private static final double METRES_PER_MILE = 1609.344;

  private final MapModel model;
  private final ResolvedView resolved;
  private final Viewport viewport;
  private final SvgLayers svg;
  private final List<Envelope> taken = new ArrayList<>();

  LabelPainter(MapModel model, ResolvedView resolved, Viewport viewport, SvgLayers svg) {
    this.resolved = resolved;
    this.model = model;
    this.viewport = viewport;
    this.svg = svg;
  }

  /** Names the closed sites, unless there are so many that their names would hide the map. */
  void closedNames(SiteChangePainter sites) {
    if (sites.closed().size() <= MOST_NAMES / 3) {
      sites.closed().stream()
          .filter(site -> resolved.anchors().get(site).isEmpty())
          .forEach(site -> name(site, sites.position(site), "name closed", 8));
    }
  }

  /** The districts concerned come first, then the most populous. */
  void names() {
    MapGeometry geometry = model.geometry;
    List<Optional<GridPoint>> anchors =
        LabelAnchors.among(
            geometry,
            resolved.layer(),
            unit -> viewport.window.covers(geometry.units().get(unit).centre().around(0)));
    BitSet concerned = resolved.concerned();
    if (concerned.cardinality() > 2 * MOST_NAMES) {
      concerned.clear(); // So many names would hide what they are about.
    }
    double[] people = resolved.layer().figures(row -> OptionalDouble.of(row.people()));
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
            concerned.get(district) ? "name concerned" : "name",
            concerned.get(district)
                ? 8
                : order.size() > 4 * MOST_NAMES ? 2 * LINE_HEIGHT : LINE_HEIGHT / 2);
      }
    }
  }

  private void name(int district, GridPoint anchor, String look, int margin) {
    Site site = resolved.layer().plan().sites().get(district);
    String name = district < model.shortNames.size() ? model.shortNames.get(district) : site.name();
    GridPoint point = viewport.place(anchor);
    boolean marked = site.location().isPresent() && model.geometry.isGeographic();
    double half = LETTER_WIDTH * name.length() / 2.0;
    for (int offset :
        marked
            ? new int[] {LINE_HEIGHT + 4, -LINE_HEIGHT / 2}
            : new int[] {LINE_HEIGHT / 3, 3 * LINE_HEIGHT / 2, -LINE_HEIGHT}) {
      Envelope box =
          new Envelope(
              point.x() - half,
              point.x() + half,
              point.y() + offset - LINE_HEIGHT,
              point.y() + offset);
      if (new Envelope(0, Viewport.WIDTH, 0, viewport.height).covers(box)
          && taken.stream().noneMatch(box::intersects)) {
        box.expandToInclude(point.around(8));
        box.expandBy(margin);
        taken.add(box);
        if (marked && resolved.anchors().get(district).isPresent()) {
          svg.stroke("#fff", 22, Stream.of(viewport.dot(anchor)));
          svg.stroke(Palette.INK, 14, Stream.of(viewport.dot(anchor)));
        }
        svg.text(look, new GridPoint(point.x(), point.y() + offset), name);
        return;
      }
    }
  }

  void scaleBar() {
    if (model.geometry.isGeographic()) {
      double metresAcross =
          model.geometry.grid().metresPerCell(viewport.window.centre().y) / viewport.scale;
      bar("live.kilometres", 1000 / metresAcross, viewport.height - 62);
      bar("live.miles", METRES_PER_MILE / metresAcross, viewport.height - 22);
      taken.add(new Envelope(0, 420, viewport.height - 90, viewport.height));
    }
  }

  private void bar(String key, double lengthOfOne, int y) {
    double most = Viewport.WIDTH / 7.0 / lengthOfOne;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(most)));
    double round = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
    int length = (int) Math.round(round * lengthOfOne);
    svg.stroke(Palette.INK, 3, Stream.of("M20 " + (y - 10) + "v10h" + length + "v-10"));
    svg.text("scale", new GridPoint(32 + length, y + 3), model.words.get(key, round));
  }

  void arrows() {
    double most = resolved.arrows().stream().mapToDouble(TradeFlows.Arrow::people).max().orElse(1);
    for (TradeFlows.Arrow arrow : resolved.arrows()) {
      GridPoint from = viewport.place(resolved.anchors().get(arrow.from()).orElseThrow());
      GridPoint to = viewport.place(resolved.anchors().get(arrow.to()).orElseThrow());
      double reach = Math.max(0.7, 1 - CLEARANCE / Math.max(1, from.distance(to)));
      GridPoint tip =
          GridPoint.nearest(
              from.x() + reach * (to.x() - from.x()), from.y() + reach * (to.y() - from.y()));
      String path =
          "M" + from.x() + " " + from.y() + "L" + tip.x() + " " + tip.y() + head(from, tip);
      int width = 4 + (int) Math.round(6 * Math.sqrt(arrow.people() / most));
      svg.stroke(Palette.INK, width + 4, Stream.of(path));
      svg.stroke(Palette.ACCENT, width, Stream.of(path));
    }
  }

  private static String head(GridPoint from, GridPoint tip) {
    double length = Math.max(1, from.distance(tip));
    double back = Math.min(26, 0.4 * length) / length;
    double x = back * (from.x() - tip.x());
    double y = back * (from.y() - tip.y());
    GridPoint left = GridPoint.nearest(tip.x() + x - y / 2, tip.y() + y + x / 2);
    GridPoint right = GridPoint.nearest(tip.x() + x + y / 2, tip.y() + y - x / 2);
    return "M" + left.x() + " " + left.y() + "L" + tip.x() + " " + tip.y() + " " + right.x() + " "
        + right.y();
  }
}
