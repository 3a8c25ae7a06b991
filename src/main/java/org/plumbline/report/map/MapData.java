package org.plumbline.report.map;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Units;
import org.plumbline.report.map.ground.Arc;
import org.plumbline.report.map.ground.Ground;
import org.plumbline.report.map.ground.Ground.Disc;
import org.plumbline.report.map.ground.Landmark;
import org.plumbline.report.map.ground.Line;
import org.plumbline.report.map.ground.Spot;

/** The JSON that the browser draws from. {@code site-assets/js/format.js} describes its fields. */
final class MapData {
  private final Drawing drawing;
  private final Study study;
  private final MapWords words;
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();

  private MapData(Drawing drawing) {
    this.drawing = drawing;
    study = drawing.study;
    words = drawing.words;
  }

  /** No text in it can end the script element that holds it. */
  static String json(Drawing drawing, Optional<Tiles> tiles) {
    MapData data = new MapData(drawing);
    data.writeAll();
    tiles.ifPresent(data::writeTiles);
    return data.root.toString().replace("<", "\\u003c");
  }

  private void writeAll() {
    words.section("live").forEach(root.putObject("words")::put);
    root.put("audited", drawing.plates.indexOf(drawing.audited));
    drawing.colours.forEach(root.putArray("colours")::add);
    writeGround(root.putObject("ground"));
    writeUnits(root.putObject("units"));
    study.sites().stream().map(Site::id).forEach(root.putArray("siteIds")::add);
    study.sites().stream().map(Site::name).forEach(root.putArray("siteNames")::add);
    drawing.shortNames.forEach(root.putArray("shortNames")::add);
    root.put("opening", drawing.opening().href());
    ArrayNode themes = root.putArray("themes");
    drawing.themes.forEach(theme -> writeTheme(themes.addObject(), theme));
    root.set("plans", new PlanData(drawing).all());
    ArrayNode trades = root.putArray("trades");
    drawing.trades.forEach(trade -> writeTrade(trades.addObject(), trade));
  }

  private void writeGround(ObjectNode node) {
    Ground ground = drawing.ground;
    node.put("kind", ground.kind().name().toLowerCase(Locale.ROOT));
    node.put("west", ground.grid().west())
        .put("north", ground.grid().north())
        .put("cell", ground.grid().cell());
    writeDiscs(node.putObject("units"), ground.units());
    Disc nowhere = new Disc(new Spot(0, 0), -1);
    writeDiscs(
        node.putObject("sites"),
        ground.sites().stream().map(site -> site.orElse(nowhere)).toList());
    ground.mesh().ifPresent(mesh -> writeArcs(node.putObject("arcs"), mesh.arcs()));
    ObjectNode landmarks = node.putObject("landmarks");
    writeLines(landmarks, drawing.landmarks.stream().map(Landmark::line).toList());
    landmarks.put(
        "area", Packed.of(drawing.landmarks.stream().mapToInt(each -> each.area() ? 1 : 0)));
    drawing.landmarks.stream().map(Landmark::name).forEach(landmarks.putArray("names")::add);
  }

  private static void writeDiscs(ObjectNode node, List<Disc> discs) {
    node.put("x", Packed.of(discs.stream().mapToInt(disc -> disc.centre().x())));
    node.put("y", Packed.of(discs.stream().mapToInt(disc -> disc.centre().y())));
    node.put("radius", Packed.of(discs.stream().mapToInt(Disc::radius)));
  }

  private static void writeArcs(ObjectNode node, List<Arc> arcs) {
    long[] units = arcs.stream().mapToLong(Arc::unit).toArray();
    node.put("unit", Packed.of(units));
    node.put("across", Packed.against(units, arcs.stream().mapToLong(Arc::across).toArray()));
    node.put("shared", Packed.of(arcs.stream().mapToInt(arc -> arc.shared() ? 1 : 0)));
    writeLines(node, arcs.stream().map(Arc::line).toList());
  }

  private static void writeLines(ObjectNode node, List<Line> lines) {
    node.put("sizes", Packed.of(lines.stream().mapToInt(Line::size)));
    node.put("x", Packed.of(points(lines).mapToInt(Spot::x)));
    node.put("y", Packed.of(points(lines).mapToInt(Spot::y)));
  }

  private static Stream<Spot> points(List<Line> lines) {
    return lines.stream().flatMap(line -> IntStream.range(0, line.size()).mapToObj(line::get));
  }

  private void writeUnits(ObjectNode node) {
    Units units = study.units();
    List<String> ids = IntStream.range(0, units.count()).mapToObj(units::id).toList();
    List<String> names = IntStream.range(0, units.count()).mapToObj(units::name).toList();
    node.set("ids", PackedNames.of(ids));
    if (!names.equals(ids)) {
      node.set("names", PackedNames.of(names));
    }
    if (study.settings().publishUnitCounts()) {
      node.put(
          "people",
          Packed.of(
              IntStream.range(0, units.count())
                  .mapToLong(unit -> Math.round(units.people(unit)))
                  .toArray()));
    }
  }

  private void writeTheme(ObjectNode node, Theme theme) {
    Scale scale = theme.scale();
    node.put("key", theme.key())
        .put("label", theme.label(words))
        .put("caption", theme.caption(words));
    node.put("missing", theme.missing(words));
    scale.breaks().forEach(node.putArray("breaks")::add);
    scale.colours().forEach(node.putArray("colours")::add);
    scale.labels(words).forEach(node.putArray("labels")::add);
    Notation notation = scale.notation();
    node.put("percent", notation.percent()).put("decimals", notation.decimals());
    node.put("pattern", notation.pattern()).put("factor", notation.factor());
    node.put("byDistrict", theme.colouring() == Colouring.FUNDING);
    theme
        .gaps()
        .ifPresent(
            gaps ->
                node.putObject("gaps")
                    .put("narrowest", gaps.narrowest())
                    .put("widest", gaps.widest())
                    .put("note", theme.gapNote(words).orElseThrow()));
    if (theme.colouring() == Colouring.GROUP) {
      int group = study.units().groups().names().indexOf(theme.subject());
      node.putObject("slice").put("name", theme.subject()).put("colour", Palette.group(group));
    }
  }

  private void writeTrade(ObjectNode node, Trade trade) {
    node.putArray("groups").add(trade.from()).add(trade.to());
    node.put("label", trade.label(words));
    node.put("caption", trade.caption(words));
    node.put("from", Packed.of(trade.arrows().stream().mapToInt(Trade.Arrow::from)));
    node.put("to", Packed.of(trade.arrows().stream().mapToInt(Trade.Arrow::to)));
    node.put(
        "people",
        Packed.of(trade.arrows().stream().mapToInt(arrow -> (int) Math.ceil(arrow.people()))));
  }

  private void writeTiles(Tiles tiles) {
    root.putObject("tiles")
        .put("url", tiles.url())
        .put("attribution", tiles.attribution())
        .put("webOnly", tiles.webOnly());
  }
}
