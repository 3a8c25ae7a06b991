package org.plumbline.report.map.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.geometry.Arc;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.NeighbourLink;
import org.plumbline.report.map.theme.Palette;
import org.plumbline.report.map.theme.Theme;

/** Paints the borders between districts, and the lines that show gaps between neighbours. */
final class BorderPainter {
  private static final String BORDER = "#4a5361";
  private static final String LINK = "#b4bac3";
  private static final int THICKEST = 16;

  private final ResolvedView resolved;
  private final SvgLayers svg;
  private final double[] amounts;
  private final Map<Integer, List<String>> gapsByWidth = new TreeMap<>();

  private BorderPainter(ResolvedView resolved, SvgLayers svg) {
    this.resolved = resolved;
    this.svg = svg;
    amounts =
        resolved
            .gapTheme()
            .map(theme -> theme.districts().of(resolved.layer()))
            .orElse(new double[0]);
  }

  /** Draws the plain lines, and keeps those of the gaps for {@link #drawGaps}. */
  static BorderPainter draw(
      MapModel model,
      ResolvedView resolved,
      Viewport viewport,
      UnitPainter painter,
      SvgLayers svg) {
    BorderPainter borderPainter = new BorderPainter(resolved, svg);
    Assignment main = resolved.layer().main();
    List<String> plain = new ArrayList<>();
    for (Arc arc : painter.borders(unit -> 1 + main.district(unit)).toList()) {
      String path = viewport.path(List.of(arc.line()));
      if (arc.across() != Arc.NO_UNIT) {
        borderPainter.addGap(main.district(arc.unit()), main.district(arc.across()), path);
      }
      if (arc.across() != Arc.NO_UNIT || model.geometry.kind() == MapGeometry.Kind.SHAPES) {
        plain.add(path);
      }
    }
    svg.stroke(BORDER, 2, plain.stream());
    List<NeighbourLink> links = NeighbourLink.of(model, resolved.layer());
    links.forEach(
        link ->
            borderPainter.addGap(
                link.first(), link.second(), viewport.segment(link.from(), link.to())));
    if (model.geometry.kind() == MapGeometry.Kind.GRAPH) {
      svg.stroke(LINK, 2, links.stream().map(link -> viewport.segment(link.from(), link.to())));
    }
    return borderPainter;
  }

  private void addGap(int first, int second, String path) {
    if (amounts.length > 0 && first >= 0 && second >= 0) {
      double share =
          resolved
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
    gapsByWidth.forEach((width, paths) -> svg.stroke(Palette.ACCENT, width, paths.stream()));
  }
}
