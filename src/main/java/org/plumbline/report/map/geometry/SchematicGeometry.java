package org.plumbline.report.map.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Corridor;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;
import org.plumbline.report.map.geometry.MapGeometry.Disc;

/**
 * Places for the units of a study with no coordinates. They are the same under every plan, so that
 * plans can be compared by eye.
 */
final class SchematicGeometry {
  /** In cells. A cluster of n dots has a radius of about this times the root of n. */
  private static final int PITCH = 100;

  private static final int DOT_RADIUS = 76;

  private SchematicGeometry() {}

  static MapGeometry of(Study study, Neighbours neighbours) {
    return study
        .geography()
        .corridor()
        .filter(corridor -> corridor.order().size() == study.units().count())
        .map(corridor -> corridor(study, corridor, neighbours))
        .orElseGet(() -> graph(study, neighbours));
  }

  private static MapGeometry corridor(Study study, Corridor corridor, Neighbours neighbours) {
    int count = corridor.order().size();
    Disc[] units = new Disc[count];
    for (int step = 0; step < count; step++) {
      GridPoint point = corridor.ring() ? onRing(step, count) : onWindingLine(step, count);
      units[corridor.order().get(step)] = new Disc(point, DOT_RADIUS);
    }
    List<Optional<Disc>> sites = Collections.nCopies(study.sites().size(), Optional.empty());
    return new MapGeometry(
        MapGeometry.Kind.CORRIDOR,
        MercatorGrid.SCHEMATIC,
        List.of(units),
        sites,
        neighbours,
        Optional.empty());
  }

  private static GridPoint onRing(int step, int count) {
    return new GridPoint(0, 0)
        .towards(2 * Math.PI * step / count - Math.PI / 2, PITCH * (count / Math.PI + 1));
  }

  /** Rows run right and left in turn, joined by two dots at each bend. */
  private static GridPoint onWindingLine(int step, int count) {
    int columns = Math.max(12, (int) Math.ceil(Math.sqrt(5.0 * count)));
    int row = step / (columns + 2);
    int along = step % (columns + 2);
    int column = Math.min(along, columns - 1);
    int x = row % 2 == 0 ? column : columns - 1 - column;
    return new GridPoint(2 * PITCH * x, 2 * PITCH * (3 * row + along - column));
  }

  /** Each district of the audited plan is a cluster of its units. The unassigned form one more. */
  private static MapGeometry graph(Study study, Neighbours neighbours) {
    Assignment audited = study.audited().assignment();
    int unassigned = study.sites().size();
    int[] clusterOf =
        Arrays.stream(audited.toArray())
            .map(d -> d == Assignment.UNASSIGNED ? unassigned : d)
            .toArray();
    int[] sizes = new int[unassigned + 1];
    Arrays.stream(clusterOf).forEach(cluster -> sizes[cluster]++);
    double[] radii =
        Arrays.stream(sizes)
            .mapToDouble(size -> size == 0 ? 0 : PITCH * (Math.sqrt(size) + 0.8))
            .toArray();
    List<GridPoint> centres =
        GraphLayout.of(radii, DistrictPair.touching(neighbours, audited), 2 * PITCH);

    int[] placed = new int[sizes.length];
    List<Disc> units = new ArrayList<>();
    for (int cluster : clusterOf) {
      int index = placed[cluster]++;
      double distance = sizes[cluster] == 1 ? 0 : PITCH * Math.sqrt(index + 0.5);
      units.add(new Disc(centres.get(cluster).onSpiral(index, distance), DOT_RADIUS));
    }
    List<Optional<Disc>> sites =
        IntStream.range(0, unassigned)
            .mapToObj(
                site ->
                    Optional.of(new Disc(centres.get(site), (int) radii[site]))
                        .filter(disc -> disc.radius() > 0))
            .toList();
    return new MapGeometry(
        MapGeometry.Kind.GRAPH, MercatorGrid.SCHEMATIC, units, sites, neighbours, Optional.empty());
  }
}
