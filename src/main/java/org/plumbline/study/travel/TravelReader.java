package org.plumbline.study.travel;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.geo.road.RoadNetwork;
import org.plumbline.geo.road.RoadTravel;
import org.plumbline.geo.road.TravelMode;
import org.plumbline.model.InputFile;
import org.plumbline.model.Location;
import org.plumbline.model.Site;
import org.plumbline.model.StraightLineTravel;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.plans.Districts;
import org.plumbline.study.units.UnitRows;
import org.plumbline.work.CacheFolder;
import org.plumbline.work.Progress;

/** Reads how far units are from sites: by a table, by road, or else by the straight line. */
public final class TravelReader {
  private static final double FAR_FROM_ROAD_KM = 0.5;

  private final ReadContext reading;
  private final Diagnostics diagnostics;
  private final StudyKey section;
  private final Optional<RoadNetwork> roads;

  public TravelReader(ReadContext reading) {
    this.reading = reading;
    diagnostics = reading.diagnostics();
    section = reading.root().at("travel");
    TravelMode mode =
        section.at("mode").choice("car", "foot").equals("car") ? TravelMode.CAR : TravelMode.FOOT;
    StudyKey key = section.at("roads");
    if (key.isGiven() && section.at("table").isGiven()) {
      key.reject("travel.table is given too. Keep one.");
    }
    if (!key.isGiven() && section.at("mode").isGiven()) {
      section
          .at("mode")
          .reject("applies to roads. Name an OpenStreetMap file in travel.roads, or remove it.");
    }
    roads = key.isGiven() ? diagnostics.attempt(() -> readRoads(key, mode)) : Optional.empty();
  }

  private RoadNetwork readRoads(StudyKey key, TravelMode mode) {
    Path file = reading.files().locate(key);
    InputFile input = reading.files().input(file);
    try (Progress.Stage stage = reading.workers().stage("Reading roads", 1)) {
      RoadNetwork network = RoadNetwork.read(file, input.sha256(), mode, CacheFolder.find());
      stage.advance(1);
      return network;
    } catch (IOException fault) {
      throw key.fault(
          "%s cannot be read as roads (%s). Download an OpenStreetMap extract of the area, as .osm.pbf or .osm.",
          input.file(), Objects.requireNonNullElse(fault.getMessage(), "it ends early"));
    }
  }

  public Optional<Travel> table(UnitRows rows, Districts districts) {
    return section.at("table").isGiven()
        ? diagnostics.attempt(
            new TravelTableReader(reading, rows, new TreeMap<>(districts.siteByName()))::read)
        : Optional.empty();
  }

  public List<Geometry> mainRoads() {
    Envelope box = reading.georeference().region();
    box.expandBy(box.maxExtent() / 10);
    return box.isNull()
        ? List.of()
        : roads.map(network -> network.mainRoads(box)).orElse(List.of());
  }

  /** Travel by road, with nothing said of its flaws; absent when the study has no roads. */
  public Optional<RoadTravel> byRoad(List<Location> points, List<Site> sites) {
    return roads.map(network -> new RoadTravel(network, points, sites));
  }

  /** Absent unless the units and some of the sites have locations. */
  public Optional<Travel> measure(Units units, Optional<List<Location>> points, List<Site> sites) {
    if (points.isEmpty() || sites.stream().allMatch(site -> site.location().isEmpty())) {
      if (roads.isPresent()) {
        diagnostics.warn("roads-unused");
      }
      return Optional.empty();
    }
    Optional<RoadTravel> byRoad = byRoad(points.get(), sites);
    byRoad.ifPresent(travel -> checkRoads(travel, units, sites));
    return Optional.of(
        byRoad.isPresent() ? byRoad.get() : new StraightLineTravel(points.get(), sites));
  }

  private void checkRoads(RoadTravel travel, Units units, List<Site> sites) {
    if (IntStream.range(0, units.count())
            .allMatch(unit -> Double.isInfinite(travel.unitToRoad(unit)))
        || IntStream.range(0, sites.size())
            .allMatch(site -> Double.isInfinite(travel.siteToRoad(site)))) {
      section
          .at("roads")
          .reject(
              "has no roads near the units or the sites. Check that the file covers the same place, and that travel.mode is right.");
      return;
    }
    DoublePredicate far =
        kilometres -> kilometres > FAR_FROM_ROAD_KM && Double.isFinite(kilometres);
    diagnostics.warnOfUnits(
        "units-far-from-roads", units, unit -> far.test(travel.unitToRoad(unit)), FAR_FROM_ROAD_KM);
    diagnostics.warnOfUnits(
        "units-off-roads", units, unit -> Double.isInfinite(travel.unitToRoad(unit)));
    warnOfSites("sites-far-from-roads", sites, site -> far.test(travel.siteToRoad(site)));
    warnOfSites("sites-off-roads", sites, site -> Double.isInfinite(travel.siteToRoad(site)));
    int[] cutOff = travel.sitesCutOff();
    diagnostics.warnOfUnits(
        "unreachable-pairs",
        units,
        unit -> cutOff[unit] > 0,
        Arrays.stream(cutOff).asLongStream().sum());
  }

  private void warnOfSites(String code, List<Site> sites, IntPredicate affected) {
    List<String> names =
        IntStream.range(0, sites.size())
            .filter(affected)
            .mapToObj(sites::get)
            .filter(site -> site.location().isPresent())
            .map(Site::name)
            .toList();
    if (!names.isEmpty()) {
      diagnostics.warn(code, names.size(), QuotedNames.listed(names), FAR_FROM_ROAD_KM);
    }
  }
}
