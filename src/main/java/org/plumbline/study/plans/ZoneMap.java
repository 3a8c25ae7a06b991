package org.plumbline.study.plans;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.geo.Overlay;
import org.plumbline.model.Units;
import org.plumbline.study.geography.Places;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;

/**
 * Makes a plan from zones. Each unit goes, whole, to the one zone that it overlaps most, unless the
 * zones only graze it. Where a unit's share of land is known, zones are taken to cover its land
 * before its water.
 */
final class ZoneMap {
  /** Zones that cover less of a unit's land than this only graze it. */
  private static final double LEAST_SHARE = 0.01;

  /** So do zones that cover less than this share, in a strip too narrow to hold a row of homes. */
  private static final double STRIP_SHARE = 0.1;

  private static final double STRIP_METRES = 20;
  private static final double HALF = 0.5 - 1e-6;

  /** Where a unit goes: its zone's id or the empty string, and how that zone was found. */
  private record Placement(
      String zone, double landShare, double covered, boolean contested, boolean grazed) {}

  private final ReadContext reading;
  private final StudyKey plan;
  private final List<String> ids;
  private final List<String> districts;
  private final Overlay allZones;
  private final Overlay districtZones;

  ZoneMap(
      ReadContext reading,
      StudyKey plan,
      Map<String, List<Geometry>> zones,
      Predicate<String> isDistrict) {
    this.reading = reading;
    this.plan = plan;
    ids = List.copyOf(zones.keySet());
    districts = ids.stream().filter(isDistrict).toList();
    allZones = new Overlay(List.copyOf(zones.values()));
    districtZones =
        districts.equals(ids) ? allZones : new Overlay(districts.stream().map(zones::get).toList());
  }

  /** Each unit's zone, or the empty string. */
  List<String> zones(String file, Places places, double[] landShares) {
    return placeAll(file, places, landShares).stream().map(Placement::zone).toList();
  }

  /** The same for zones that change part of a plan, which take a unit only if they cover half. */
  List<String> mostlyCovered(String file, Places places, double[] landShares) {
    List<String> zones =
        placeAll(file, places, landShares).stream()
            .map(each -> each.covered() >= HALF ? each.zone() : "")
            .toList();
    warnOfUnused(zones);
    return zones;
  }

  private List<Placement> placeAll(String file, Places places, double[] landShares) {
    List<Placement> placed =
        reading
            .workers()
            .mapInBatches(landShares.length, unit -> place(places, unit, landShares[unit]));
    if (placed.stream().allMatch(each -> each.zone().isEmpty())) {
      throw plan.fault(
          "no zone of %s overlaps any unit. Check that both are of the same place, and set %s or units.crs if a coordinate system is wrong.",
          file, plan.at("crs").key());
    }
    return placed;
  }

  /** The same for a plan, with warnings where its zones do not follow the units. */
  List<String> assign(String file, Units units, Places places, double[] landShares) {
    List<Placement> placed = placeAll(file, places, landShares);
    Diagnostics diagnostics = reading.diagnostics();
    diagnostics.warnOfUnits(
        "split-units",
        units,
        unit -> !placed.get(unit).zone().isEmpty() && placed.get(unit).landShare() < HALF,
        plan.name());
    diagnostics.warnOfUnits(
        "overlapping-zones", units, unit -> placed.get(unit).contested(), plan.name());
    diagnostics.warnOfUnits(
        "units-barely-in-zones",
        units,
        unit -> placed.get(unit).grazed() && units.people(unit) > 0,
        plan.name());
    List<String> zones = placed.stream().map(Placement::zone).toList();
    warnOfUnused(zones);
    return zones;
  }

  private void warnOfUnused(List<String> zones) {
    Set<String> used = new HashSet<>(zones);
    List<String> unused = districts.stream().filter(zone -> !used.contains(zone)).toList();
    if (!unused.isEmpty()) {
      reading
          .diagnostics()
          .warn("zones-without-units", plan.name(), unused.size(), QuotedNames.listed(unused));
    }
  }

  private Placement place(Places places, int unit, double land) {
    Geometry shape = places.extent(unit);
    Overlay.Match match = allZones.match(shape);
    if (match.zone() == Overlay.NO_ZONE) {
      return new Placement("", 0, 0, match.contested(), false);
    }
    String zone = ids.get(match.zone());
    // A Census map puts open water in no district, and the unit's people live on its land.
    if (land < 1 && districts.size() < ids.size() && !districts.contains(zone)) {
      Overlay.Match ashore = districtZones.match(shape);
      if (ashore.zone() != Overlay.NO_ZONE && ashore.share() / land >= HALF) {
        return new Placement(
            districts.get(ashore.zone()),
            ashore.share() / land,
            ashore.covered() / land,
            ashore.contested(),
            false);
      }
    }
    double covered = match.covered() / land;
    if (covered < LEAST_SHARE || (covered < STRIP_SHARE && match.widthMetres() < STRIP_METRES)) {
      int atPoint = allZones.match(places.point(unit)).zone();
      return new Placement(
          atPoint == Overlay.NO_ZONE ? "" : ids.get(atPoint),
          covered,
          covered,
          false,
          atPoint == Overlay.NO_ZONE);
    }
    return new Placement(zone, match.share() / land, covered, match.contested(), false);
  }
}
