package org.plumbline.model;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/**
 * Where the units are. Each part is absent when the study's files cannot supply it; points and
 * shapes have one entry per unit.
 *
 * <p>Coordinates are WGS 84 degrees. In a study that spans the 180th meridian, longitudes run on
 * past 180, so that they are continuous.
 *
 * @param shapes valid polygons; empty geometry for a unit that has none
 * @param regions the divisions of {@code units.regions}, in the study's order
 */
public record Geography(
    Optional<List<Location>> points,
    Optional<List<Geometry>> shapes,
    Optional<Footprints> footprints,
    Optional<Neighbours> neighbours,
    Optional<Corridor> corridor,
    List<Regions> regions,
    Optional<WalkZones> walkZones) {
  public Geography {
    regions = List.copyOf(regions);
  }

  /** With no regions and no walk zones. */
  public Geography(
      Optional<List<Location>> points,
      Optional<List<Geometry>> shapes,
      Optional<Footprints> footprints,
      Optional<Neighbours> neighbours,
      Optional<Corridor> corridor) {
    this(points, shapes, footprints, neighbours, corridor, List.of(), Optional.empty());
  }
}
