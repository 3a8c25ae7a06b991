package org.plumbline.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.model.Backdrop;
import org.plumbline.model.Geography;
import org.plumbline.model.Location;
import org.plumbline.model.Plan;
import org.plumbline.model.Regions;
import org.plumbline.model.Site;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;
import org.plumbline.model.WalkZones;
import org.plumbline.study.geography.BackdropReader;
import org.plumbline.study.geography.FallbackPoints;
import org.plumbline.study.geography.NeighboursReader;
import org.plumbline.study.geography.Places;
import org.plumbline.study.geography.PlacesReader;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.plans.ClosableSites;
import org.plumbline.study.plans.Districts;
import org.plumbline.study.plans.DistrictsByName;
import org.plumbline.study.plans.DistrictsBySite;
import org.plumbline.study.plans.NamedAssignment;
import org.plumbline.study.plans.PlanReader;
import org.plumbline.study.plans.RegionsReader;
import org.plumbline.study.plans.SiteNames;
import org.plumbline.study.plans.SiteTable;
import org.plumbline.study.plans.WalkZonesReader;
import org.plumbline.study.scenario.Scenarios;
import org.plumbline.study.travel.TravelReader;
import org.plumbline.study.units.UnitRows;

/** Reads what depends on the units: where they are, the sites, the plans and the travel. */
public final class LayoutReader {
  /** The parts of a study that this reads. */
  public record Layout(
      Geography geography,
      List<Site> sites,
      List<Plan> plans,
      Optional<Travel> travel,
      Backdrop backdrop,
      List<Integer> closable) {}

  private final ReadContext reading;
  private final StudyKey root;
  private final Diagnostics diagnostics;

  LayoutReader(ReadContext reading) {
    this.reading = reading;
    root = reading.root();
    diagnostics = reading.diagnostics();
  }

  /** Every file is tried before any problem is thrown. */
  Layout read(UnitRows rows, Units units, int audited) {
    Places places =
        diagnostics
            .attempt(new PlacesReader(reading, root.at("units"), rows.rows(), rows.ids())::read)
            .orElse(Places.nowhere(rows.count()));
    Optional<Geography> bordered =
        diagnostics.attempt(() -> new NeighboursReader(reading, rows).read(places));
    Optional<SiteTable> siteTable = siteTable();
    TravelReader travel = new TravelReader(reading);
    PlanReader planReader = new PlanReader(reading, rows, units, places, siteTable, travel);
    List<NamedAssignment> drafts =
        root.at("plans").members().stream()
            .flatMap(plan -> diagnostics.attempt(() -> planReader.read(plan)).stream())
            .toList();
    Optional<Districts> districts =
        diagnostics.attempt(
            () ->
                siteTable.isPresent()
                    ? new DistrictsBySite(reading, siteTable.get()).of(drafts)
                    : DistrictsByName.of(drafts, units, diagnostics));
    RegionsReader regionsReader = new RegionsReader(reading, rows, units, places);
    List<Regions> regions =
        root.at("units").at("regions").members().stream()
            .flatMap(key -> diagnostics.attempt(() -> regionsReader.read(key)).stream())
            .toList();
    Optional<Travel> tabled = districts.flatMap(known -> travel.table(rows, known));
    Optional<Backdrop> backdrop =
        diagnostics.attempt(() -> BackdropReader.read(reading, travel.mainRoads()));
    diagnostics.throwIfProblems();
    SiteNames names = new SiteNames(root, districts.orElseThrow(), siteTable);
    Optional<WalkZones> walkZones =
        Optional.of(root.at("sites").at("walk-zones"))
            .filter(StudyKey::isGiven)
            .flatMap(
                key ->
                    diagnostics.attempt(
                        () ->
                            new WalkZonesReader(
                                    reading, places, names, districts.orElseThrow().sites().size())
                                .read(key)));
    Optional<List<Integer>> closable =
        diagnostics.attempt(
            () ->
                ClosableSites.read(
                    root.at("alternatives").at("closable"),
                    districts.orElseThrow(),
                    names,
                    siteTable));
    diagnostics.throwIfProblems();

    Scenarios scenarios = new Scenarios(reading, rows, drafts, districts.orElseThrow(), names);
    List<Site> sites = districts.orElseThrow().sites();
    Optional<List<Location>> points =
        FallbackPoints.points(places, units, scenarios.source(audited), diagnostics);
    Optional<Travel> trips = tabled.or(() -> travel.measure(units, points, sites));
    Geography rest = bordered.orElseThrow();
    List<Plan> plans = scenarios.plans(units, rest.neighbours(), trips);
    return new Layout(
        new Geography(
            points,
            rest.shapes(),
            rest.footprints(),
            rest.neighbours(),
            rest.corridor(),
            regions,
            walkZones),
        plans.get(audited).sites(sites),
        plans,
        trips,
        backdrop.orElseThrow(),
        closable.orElseThrow());
  }

  /** Without units little can be checked, but the other files can still be found and opened. */
  void checkFiles() {
    siteTable();
    Stream.concat(root.at("units").at("join").items().stream(), root.at("plans").members().stream())
        .filter(section -> section.at("file").isGiven())
        .forEach(section -> diagnostics.attempt(() -> reading.files().section(section)));
  }

  private Optional<SiteTable> siteTable() {
    return root.at("sites").isGiven()
        ? diagnostics.attempt(() -> new SiteTable(reading))
        : Optional.empty();
  }
}
