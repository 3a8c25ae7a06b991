package org.plumbline.report.map.data;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.RegionFinding;
import org.plumbline.model.Site;
import org.plumbline.report.map.MapWords;
import org.plumbline.report.map.geometry.GridPoint;
import org.plumbline.report.map.layer.LabelAnchors;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.NeighbourLink;
import org.plumbline.report.map.layer.PlanLayer;
import org.plumbline.report.map.layer.SiteChanges;
import org.plumbline.report.map.svg.Captions;
import org.plumbline.report.map.theme.Notation;
import org.plumbline.report.map.theme.Theme;

/**
 * The plans' part of the map's data. A column about units is stored as its difference from the
 * audited plan's, which is mostly zeros.
 */
final class PlanData {
  /**
   * Characters for the other plans' unit-level detail. On a very large map it runs out, and the
   * later plans, which are the yardsticks, show whole districts.
   */
  private static final int DETAIL_BUDGET = 2_500_000;

  private final MapModel model;
  private final boolean publishesCounts;
  private final Map<String, long[]> auditedColumns = new HashMap<>();
  private int detailLeft = DETAIL_BUDGET;

  PlanData(MapModel model) {
    this.model = model;
    publishesCounts = model.study.settings().publishUnitCounts();
    model.themes.forEach(
        theme -> auditedColumns.put(theme.key(), unitColumn(theme, model.audited)));
  }

  ArrayNode all() {
    ArrayNode plans = JsonNodeFactory.instance.arrayNode();
    model.layers.forEach(layer -> write(plans.addObject(), layer));
    return plans;
  }

  private void write(ObjectNode node, PlanLayer layer) {
    PlanAudit plan = layer.plan();
    node.put("id", plan.id()).put("title", model.title(layer));
    node.put("kind", plan.kind().name().toLowerCase(Locale.ROOT));
    model.caution(layer).ifPresent(caution -> node.put("caution", caution));
    node.put("renumbered", !plan.counterparts().isEmpty());
    plan.sites().stream()
        .skip(model.study.sites().size())
        .map(Site::id)
        .forEach(node.putArray("newDistricts")::add);
    node.put("district", pack(layer, districts(model.audited), districts(layer)));
    writeDistricts(node, layer);
    SiteChanges sites = SiteChanges.of(model, layer);
    sites.closed().forEach(node.putArray("closed")::add);
    sites.opened().forEach(node.putArray("opened")::add);
    writeLinks(node.putObject("links"), NeighbourLink.of(model, layer));
    writeParts(node, layer.parts());
    ObjectNode figures = node.putObject("figures");
    model.themes.forEach(theme -> writeFigures(figures.putObject(theme.key()), theme, layer));
    ArrayNode regions = node.putArray("groups");
    for (RegionFinding.Region region : MapModel.regions(plan)) {
      writeRegion(regions.addObject(), region, regions.size());
    }
  }

  private void writeDistricts(ObjectNode node, PlanLayer layer) {
    node.put(
        "identity", PackedIntegers.of(IntStream.range(0, layer.districts()).map(layer::identity)));
    node.put(
        "people",
        PackedIntegers.of(
            Notation.COUNT.store(layer.figures(row -> OptionalDouble.of(row.people())))));
    List<GridPoint> anchors =
        LabelAnchors.of(model.geometry, layer).stream()
            .map(anchor -> anchor.orElse(new GridPoint(0, 0)))
            .toList();
    writePoints(node, anchors);
  }

  private static void writeLinks(ObjectNode node, List<NeighbourLink> links) {
    node.put(
        "districts",
        PackedIntegers.of(
            links.stream().flatMapToInt(link -> IntStream.of(link.first(), link.second()))));
    List<GridPoint> ends =
        links.stream().flatMap(link -> Stream.of(link.from(), link.to())).toList();
    writePoints(node, ends);
  }

  private static void writePoints(ObjectNode node, List<GridPoint> points) {
    node.put("x", PackedIntegers.of(points.stream().mapToInt(GridPoint::x)));
    node.put("y", PackedIntegers.of(points.stream().mapToInt(GridPoint::y)));
  }

  private void writeParts(ObjectNode node, List<PlanLayer.UnitShare> parts) {
    node.put(
        "divided",
        PackedIntegers.of(parts.stream().mapToInt(PlanLayer.UnitShare::unit).distinct()));
    String units = PackedIntegers.of(parts.stream().mapToInt(PlanLayer.UnitShare::unit));
    String districts = PackedIntegers.of(parts.stream().mapToInt(PlanLayer.UnitShare::district));
    String shares =
        PackedIntegers.of(
            Notation.SHARE.store(parts.stream().mapToDouble(PlanLayer.UnitShare::share).toArray()));
    if (publishesCounts && fitsBudget(units.length() + districts.length() + shares.length())) {
      node.putObject("parts").put("unit", units).put("district", districts).put("share", shares);
    }
  }

  private void writeFigures(ObjectNode node, Theme theme, PlanLayer layer) {
    double[] districts = theme.districts().of(layer);
    if (districts.length > 0) {
      node.put("districts", PackedIntegers.of(theme.scale().notation().store(districts)));
    }
    long[] units = unitColumn(theme, layer);
    if (units.length > 0) {
      String packed = pack(layer, Objects.requireNonNull(auditedColumns.get(theme.key())), units);
      if (isAudited(layer) || fitsBudget(packed.length())) {
        node.put("units", packed);
      }
    }
  }

  private void writeRegion(ObjectNode node, RegionFinding.Region region, int rank) {
    MapWords words = model.words;
    node.put("label", words.get("label.deviating", rank, region.side()));
    node.put("caption", Captions.region(model, region));
    node.put("units", PackedIntegers.of(model.units(region.units())));
  }

  /** A column that equals the audited plan's takes a few characters, and always fits. */
  private boolean fitsBudget(int characters) {
    if (characters > Math.max(16, detailLeft)) {
      return false;
    }
    detailLeft -= characters;
    return true;
  }

  private String pack(PlanLayer layer, long[] audited, long[] column) {
    return isAudited(layer) ? PackedIntegers.of(column) : PackedIntegers.against(audited, column);
  }

  private boolean isAudited(PlanLayer layer) {
    return layer.equals(model.audited);
  }

  private static long[] districts(PlanLayer layer) {
    return Arrays.stream(layer.main().toArray()).asLongStream().toArray();
  }

  private static long[] unitColumn(Theme theme, PlanLayer layer) {
    return theme.scale().notation().store(theme.units().of(layer));
  }
}
