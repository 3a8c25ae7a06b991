package org.plumbline.report.map;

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
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.model.Site;
import org.plumbline.report.map.ground.Spot;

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

  private final Drawing drawing;
  private final boolean counted;
  private final Map<String, long[]> auditedColumns = new HashMap<>();
  private int detailLeft = DETAIL_BUDGET;

  PlanData(Drawing drawing) {
    this.drawing = drawing;
    counted = drawing.study.settings().publishUnitCounts();
    drawing.themes.forEach(
        theme -> auditedColumns.put(theme.key(), unitColumn(theme, drawing.audited)));
  }

  ArrayNode all() {
    ArrayNode plans = JsonNodeFactory.instance.arrayNode();
    drawing.plates.forEach(plate -> write(plans.addObject(), plate));
    return plans;
  }

  private void write(ObjectNode node, Plate plate) {
    PlanAudit plan = plate.plan();
    node.put("id", plan.id()).put("title", drawing.title(plate));
    node.put("kind", plan.kind().name().toLowerCase(Locale.ROOT));
    drawing.caution(plate).ifPresent(caution -> node.put("caution", caution));
    node.put("renumbered", !plan.counterparts().isEmpty());
    plan.sites().stream()
        .skip(drawing.study.sites().size())
        .map(Site::id)
        .forEach(node.putArray("newDistricts")::add);
    node.put("district", pack(plate, districts(drawing.audited), districts(plate)));
    writeDistricts(node, plate);
    writeLinks(node.putObject("links"), Link.of(drawing, plate));
    writeParts(node, plate.parts());
    ObjectNode figures = node.putObject("figures");
    drawing.themes.forEach(theme -> writeFigures(figures.putObject(theme.key()), theme, plate));
    ArrayNode groups = node.putArray("groups");
    for (LocalFinding.DeviatingGroup group : Drawing.deviatingGroups(plan)) {
      writeGroup(groups.addObject(), group, groups.size());
    }
  }

  private void writeDistricts(ObjectNode node, Plate plate) {
    node.put("identity", Packed.of(IntStream.range(0, plate.districts()).map(plate::identity)));
    node.put(
        "people",
        Packed.of(Notation.COUNT.store(plate.figures(row -> OptionalDouble.of(row.people())))));
    List<Spot> anchors =
        Anchors.of(drawing.ground, plate).stream()
            .map(anchor -> anchor.orElse(new Spot(0, 0)))
            .toList();
    writeSpots(node, anchors);
  }

  private static void writeLinks(ObjectNode node, List<Link> links) {
    node.put(
        "districts",
        Packed.of(links.stream().flatMapToInt(link -> IntStream.of(link.first(), link.second()))));
    List<Spot> ends = links.stream().flatMap(link -> Stream.of(link.from(), link.to())).toList();
    writeSpots(node, ends);
  }

  private static void writeSpots(ObjectNode node, List<Spot> spots) {
    node.put("x", Packed.of(spots.stream().mapToInt(Spot::x)));
    node.put("y", Packed.of(spots.stream().mapToInt(Spot::y)));
  }

  private void writeParts(ObjectNode node, List<Plate.Part> parts) {
    node.put("divided", Packed.of(parts.stream().mapToInt(Plate.Part::unit).distinct()));
    String units = Packed.of(parts.stream().mapToInt(Plate.Part::unit));
    String districts = Packed.of(parts.stream().mapToInt(Plate.Part::district));
    String shares =
        Packed.of(Notation.SHARE.store(parts.stream().mapToDouble(Plate.Part::share).toArray()));
    if (counted && affords(units.length() + districts.length() + shares.length())) {
      node.putObject("parts").put("unit", units).put("district", districts).put("share", shares);
    }
  }

  private void writeFigures(ObjectNode node, Theme theme, Plate plate) {
    double[] districts = theme.districts().of(plate);
    if (districts.length > 0) {
      node.put("districts", Packed.of(theme.scale().notation().store(districts)));
    }
    long[] units = unitColumn(theme, plate);
    if (units.length > 0) {
      String packed = pack(plate, Objects.requireNonNull(auditedColumns.get(theme.key())), units);
      if (isAudited(plate) || affords(packed.length())) {
        node.put("units", packed);
      }
    }
  }

  private void writeGroup(ObjectNode node, LocalFinding.DeviatingGroup group, int rank) {
    MapWords words = drawing.words;
    node.put("label", words.get("label.deviating", rank, group.side()));
    node.put("caption", Captions.deviating(drawing, group));
    node.put("units", Packed.of(drawing.units(group.units())));
  }

  /** A column that equals the audited plan's takes a few characters, and is always afforded. */
  private boolean affords(int characters) {
    if (characters > Math.max(16, detailLeft)) {
      return false;
    }
    detailLeft -= characters;
    return true;
  }

  private String pack(Plate plate, long[] audited, long[] column) {
    return isAudited(plate) ? Packed.of(column) : Packed.against(audited, column);
  }

  private boolean isAudited(Plate plate) {
    return plate.equals(drawing.audited);
  }

  private static long[] districts(Plate plate) {
    return Arrays.stream(plate.main().toArray()).asLongStream().toArray();
  }

  private static long[] unitColumn(Theme theme, Plate plate) {
    return theme.scale().notation().store(theme.units().of(plate));
  }
}
