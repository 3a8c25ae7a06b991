package org.plumbline.report.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.ground.Arc;
import org.plumbline.report.map.ground.Ground;

/** The lines between a picture's districts, with those that show the gaps between neighbours. */
final class Borders {
  private static final String BORDER = "#4a5361";
  private static final String LINK = "#b4bac3";
  private static final int THICKEST = 16;

  private final Scene scene;
  private final Canvas canvas;
  private final double[] amounts;
  private final Map<Integer, List<String>> gapsByWidth = new TreeMap<>();

  private Borders(Scene scene, Canvas canvas) {
    this.scene = scene;
    this.canvas = canvas;
    amounts =
        scene.gapTheme().map(theme -> theme.districts().of(scene.plate())).orElse(new double[0]);
  }

  /** Draws the plain lines, and keeps those of the gaps for {@link #drawGaps}. */
  static Borders draw(Drawing drawing, Scene scene, Sheet sheet, Brush brush, Canvas canvas) {
    Borders borders = new Borders(scene, canvas);
    Assignment main = scene.plate().main();
    List<String> plain = new ArrayList<>();
    for (Arc arc : brush.borders(unit -> 1 + main.district(unit)).toList()) {
      String path = sheet.path(List.of(arc.line()));
      if (arc.across() != Arc.NOBODY) {
        borders.addGap(main.district(arc.unit()), main.district(arc.across()), path);
      }
      if (arc.across() != Arc.NOBODY || drawing.ground.kind() == Ground.Kind.SHAPES) {
        plain.add(path);
      }
    }
    canvas.stroke(BORDER, 2, plain.stream());
    List<Link> links = Link.of(drawing, scene.plate());
    links.forEach(
        link -> borders.addGap(link.first(), link.second(), sheet.segment(link.from(), link.to())));
    if (drawing.ground.kind() == Ground.Kind.GRAPH) {
      canvas.stroke(LINK, 2, links.stream().map(link -> sheet.segment(link.from(), link.to())));
    }
    return borders;
  }

  private void addGap(int first, int second, String path) {
    if (amounts.length > 0 && first >= 0 && second >= 0) {
      double share =
          scene
              .gapTheme()
              .flatMap(Theme::gaps)
              .orElseThrow()
              .weight(Math.abs(amounts[first] - amounts[second]));
      if (share > 0) {
        gapsByWidth
            .computeIfAbsent((int) Math.round(THICKEST * share), width -> new ArrayList<>())
            .add(path);
      }
    }
  }

  void drawGaps() {
    gapsByWidth.forEach((width, paths) -> canvas.stroke(Palette.ACCENT, width, paths.stream()));
  }
}
