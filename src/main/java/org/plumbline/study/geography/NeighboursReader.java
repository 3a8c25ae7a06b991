package org.plumbline.study.geography;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.format.table.DataTable;
import org.plumbline.geo.Adjacency;
import org.plumbline.model.Corridor;
import org.plumbline.model.Geography;
import org.plumbline.model.Neighbours;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.units.UnitRows;

/** Gathers the units' neighbours from shapes, a dual graph, a list of links and an order. */
public final class NeighboursReader {
  private static final int ISLANDS_LISTED = 50;

  private final ReadContext reading;
  private final StudyKey section;
  private final UnitRows units;
  private final List<Neighbours.Border> borders = new ArrayList<>();

  public NeighboursReader(ReadContext reading, UnitRows units) {
    this.reading = reading;
    this.section = reading.root().at("units");
    this.units = units;
  }

  /** The geography but for its points, which can be settled only once the plans are known. */
  public Geography read(Places places) {
    boolean shaped = places.hasPolygons();
    if (shaped) {
      borders.addAll(
          Adjacency.borders(
              places.polygons(), reading.georeference().regionCrs().roundingMetres()));
    }
    addGraph(!shaped);
    if (section.at("neighbours").isGiven()) {
      borders.addAll(new LinkList(reading, units).read(section.at("neighbours")));
    }
    Optional<Corridor> corridor = CorridorReader.read(reading, units);
    corridor.ifPresent(this::addCorridor);
    if (!shaped && borders.isEmpty() && !section.at("neighbours").isGiven()) {
      return new Geography(
          Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), corridor);
    }
    Neighbours neighbours = new Neighbours(units.count(), borders);
    List<String> islands = units.ids(unit -> neighbours.degree(unit) == 0);
    if (!islands.isEmpty() && units.count() > 1) {
      reading
          .diagnostics()
          .warn(
              "islands",
              islands.size(),
              QuotedNames.listed(islands, ISLANDS_LISTED),
              islands.get(0));
    }
    FootprintsReader footprints = new FootprintsReader(reading, units, neighbours);
    return new Geography(
        Optional.empty(),
        shaped ? Optional.of(places.polygons()) : Optional.empty(),
        shaped ? Optional.of(footprints.ofShapes(places.polygons())) : footprints.ofGraph(),
        Optional.of(neighbours),
        corridor);
  }

  private void addGraph(boolean withLengths) {
    int[] unitOf = new int[units.rows().table().rows()];
    Arrays.fill(unitOf, IdIndex.NONE);
    IntStream.range(0, units.count()).forEach(unit -> unitOf[units.rows().row(unit)] = unit);
    for (DataTable.Link link : units.rows().table().links()) {
      if (unitOf[link.first()] != IdIndex.NONE && unitOf[link.second()] != IdIndex.NONE) {
        borders.add(
            new Neighbours.Border(
                unitOf[link.first()], unitOf[link.second()], withLengths ? link.length() : 0));
      }
    }
  }

  private void addCorridor(Corridor corridor) {
    List<Integer> line = corridor.order();
    for (int i = corridor.ring() ? 0 : 1; i < line.size(); i++) {
      borders.add(
          new Neighbours.Border(line.get(Math.floorMod(i - 1, line.size())), line.get(i), 0));
    }
  }
}
