package org.plumbline.report.map.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.MapModels;
import org.plumbline.report.map.geometry.Arc;
import org.plumbline.report.map.geometry.DistrictPair;

class NeighbourLinkTest {
  @Test
  void everyPairOfNeighboursHasABorderOrALinkToShowItsGap() {
    MapModel model =
        MapModels.of(Plumbline.read(Path.of("inputs/riverton"), "alternatives.effort=0.01"));
    Assignment zones = model.audited.main();
    Set<DistrictPair> bordering =
        model.geometry.topology().orElseThrow().borders(zones::district).stream()
            .filter(arc -> arc.across() != Arc.NO_UNIT)
            .map(arc -> DistrictPair.of(zones.district(arc.unit()), zones.district(arc.across())))
            .collect(Collectors.toSet());
    List<DistrictPair> linked =
        NeighbourLink.of(model, model.audited).stream()
            .map(link -> new DistrictPair(link.first(), link.second()))
            .toList();

    assertThat(linked).as("across the river").isNotEmpty().doesNotContainAnyElementsOf(bordering);
    assertThat(Stream.concat(bordering.stream(), linked.stream()))
        .containsExactlyInAnyOrderElementsOf(
            DistrictPair.touching(model.study.geography().neighbours().orElseThrow(), zones));
  }
}
