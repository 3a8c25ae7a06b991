package org.plumbline.report.map.data;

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
import org.plumbline.report.map.MapWords;
import org.plumbline.report.map.Tiles;
import org.plumbline.report.map.geometry.Arc;
import org.plumbline.report.map.geometry.BackdropFeature;
import org.plumbline.report.map.geometry.GridPoint;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.geometry.MapGeometry.Disc;
import org.plumbline.report.map.geometry.Polyline;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.TradeFlows;
import org.plumbline.report.map.theme.ColourScale;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.map.theme.Notation;
import org.plumbline.report.map.theme.Palette;
import org.plumbline.report.map.theme.Theme;

/** The JSON that the browser draws from. {@code site-assets/js/format.js} describes its fields. */
public final class MapData {
  private final MapModel model;
  private final Study study;
  private final MapWords words;
  private final ObjectNode root = JsonNodeFactory.instance.objectNode();

  private MapData(MapModel model) {
    this.model = model;
    study = model.study;
    words = model.words;
  }

  /** No text in it can end the script element that holds it. */
  public static String json(MapModel model, Optional<Tiles> tiles) {
    MapData data = new MapData(model);
    data.writeAll();
    tiles.ifPresent(data::writeTiles);
    return data.root.toString().replace("<", "\\u003c");
  }

  private void writeAll() {
    words.section("live").forEach(root.putObject("words")::put);
    root.put("audited", model.layers.indexOf(model.audited));
    model.colours.forEach(root.putArray("colours")::add);
    writeGeometry(root.putObject("ground"));
    writeUnits(root.putObject("units"));
    study.sites().stream().map(Site::id).forEach(root.putArray("siteIds")::add);
    study.sites().stream().map(Site::name).forEach(root.putArray("siteNames")::add);
    model.shortNames.forEach(root.putArray("shortNames")::add);
    root.put("opening", model.opening().href());
    ArrayNode themes = root.putArray("themes");
    model.themes.forEach(theme -> writeTheme(themes.addObject(), theme));
    root.set("plans", new PlanData(model).all());
    ArrayNode trades = root.putArray("trades");
    model.trades.forEach(flows -> writeTrade(trades.addObject(), flows));
  }

  private void writeGeometry(ObjectNode node) {
    MapGeometry geometry = model.geometry;
    node.put("kind", geometry.kind().name().toLowerCase(Locale.ROOT));
    node.put("west", geometry.grid().west())
        .put("north", geometry.grid().north())
        .put("cell", geometry.grid().cell());
    writeDiscs(node.putObject("units"), geometry.units());
    Disc unlocated = new Disc(new GridPoint(0, 0), -1);
    writeDiscs(
        node.putObject("sites"),
        geometry.sites().stream().map(site -> site.orElse(unlocated)).toList());
    geometry.topology().ifPresent(topology -> writeArcs(node.putObject("arcs"), topology.arcs()));
    ObjectNode backdrop = node.putObject("landmarks");
    writeLines(backdrop, model.backdrop.stream().map(BackdropFeature::line).toList());
    backdrop.put(
        "area", PackedIntegers.of(model.backdrop.stream().mapToInt(each -> each.area() ? 1 : 0)));
    model.backdrop.stream().map(BackdropFeature::name).forEach(backdrop.putArray("names")::add);
  }

  private static void writeDiscs(ObjectNode node, List<Disc> discs) {
    node.put("x", PackedIntegers.of(discs.stream().mapToInt(disc -> disc.centre().x())));
    node.put("y", PackedIntegers.of(discs.stream().mapToInt(disc -> disc.centre().y())));
    node.put("radius", PackedIntegers.of(discs.stream().mapToInt(Disc::radius)));
  }

  private static void writeArcs(ObjectNode node, List<Arc> arcs) {
    long[] units = arcs.stream().mapToLong(Arc::unit).toArray();
    node.put("unit", PackedIntegers.of(units));
    node.put(
        "across", PackedIntegers.against(units, arcs.stream().mapToLong(Arc::across).toArray()));
    node.put("shared", PackedIntegers.of(arcs.stream().mapToInt(arc -> arc.shared() ? 1 : 0)));
    writeLines(node, arcs.stream().map(Arc::line).toList());
  }

  private static void writeLines(ObjectNode node, List<Polyline> lines) {
    node.put("sizes", PackedIntegers.of(lines.stream().mapToInt(Polyline::size)));
    node.put("x", PackedIntegers.of(points(lines).mapToInt(GridPoint::x)));
    node.put("y", PackedIntegers.of(points(lines).mapToInt(GridPoint::y)));
  }

  private static Stream<GridPoint> points(List<Polyline> lines) {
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
          PackedIntegers.of(
              IntStream.range(0, units.count())
                  .mapToLong(unit -> Math.round(units.people(unit)))
                  .toArray()));
    }
  }

  private void writeTheme(ObjectNode node, Theme theme) {
    ColourScale scale = theme.scale();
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
            gapScale ->
                node.putObject("gaps")
                    .put("narrowest", gapScale.narrowest())
                    .put("widest", gapScale.widest())
                    .put("note", theme.gapNote(words).orElseThrow()));
    if (theme.colouring() == Colouring.GROUP) {
      int group = study.units().groups().names().indexOf(theme.subject());
      node.putObject("slice").put("name", theme.subject()).put("colour", Palette.group(group));
    }
  }

  private void writeTrade(ObjectNode node, TradeFlows flows) {
    node.putArray("groups").add(flows.from()).add(flows.to());
    node.put("label", flows.label(words));
    node.put("caption", flows.caption(words));
    node.put("from", PackedIntegers.of(flows.arrows().stream().mapToInt(TradeFlows.Arrow::from)));
    node.put("to", PackedIntegers.of(flows.arrows().stream().mapToInt(TradeFlows.Arrow::to)));
    node.put(
        "people",
        PackedIntegers.of(
            flows.arrows().stream().mapToInt(arrow -> (int) Math.ceil(arrow.people()))));
  }

  private void writeTiles(Tiles tiles) {
    root.putObject("tiles")
        .put("url", tiles.url())
        .put("attribution", tiles.attribution())
        .put("webOnly", tiles.webOnly());
  }
}
