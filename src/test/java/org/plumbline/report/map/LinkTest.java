package org.plumbline.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.Plumbline;
import org.plumbline.model.Assignment;
import org.plumbline.report.map.ground.Arc;
import org.plumbline.report.map.ground.DistrictPair;

class LinkTest {
  @Test
  void everyPairOfNeighboursHasABorderOrALinkToShowItsGap() {
    Drawing drawing =
        Drawings.of(Plumbline.read(Path.of("inputs/riverton"), "alternatives.effort=0.01"));
    Assignment zones = drawing.audited.main();
    Set<DistrictPair> bordering =
        drawing.ground.mesh().orElseThrow().borders(zones::district).stream()
            .filter(arc -> arc.across() != Arc.NOBODY)
            .map(arc -> DistrictPair.of(zones.district(arc.unit()), zones.district(arc.across())))
            .collect(Collectors.toSet());
    List<DistrictPair> linked =
        Link.of(drawing, drawing.audited).stream()
            .map(link -> new DistrictPair(link.first(), link.second()))
            .toList();

    assertThat(linked).as("across the river").isNotEmpty().doesNotContainAnyElementsOf(bordering);
    assertThat(Stream.concat(bordering.stream(), linked.stream()))
        .containsExactlyInAnyOrderElementsOf(
            DistrictPair.touching(drawing.study.geography().neighbours().orElseThrow(), zones));
  }
}
