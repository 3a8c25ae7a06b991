package org.plumbline.model;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/**
 * What the map draws beneath the districts.
 *
 * @param features in WGS 84, from {@code map.context} or else the main roads. Polygons are water;
 *     lines are roads and the outlines of other areas
 * @param tiles a URL template for tiles that the reader may turn on
 */
public record Backdrop(
    List<Geometry> features, Optional<String> tiles, Optional<String> attribution) {
  public static final Backdrop NONE = new Backdrop(List.of(), Optional.empty(), Optional.empty());
}
