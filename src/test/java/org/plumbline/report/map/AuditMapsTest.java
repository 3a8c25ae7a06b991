package org.plumbline.report.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.StudyKind;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.PlanLayer;
import org.plumbline.report.map.svg.ResolvedView;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.map.theme.Theme;
import org.plumbline.testing.TestStudy;

class AuditMapsTest {

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void districtsThatTouchInAnyPlanDifferInColour(int seed) {
    Random random = new Random(seed);
    int[] before = random.ints(64, 0, 6 * seed).toArray();
    int[] after = random.ints(64, 0, 6 * seed).toArray();
    MapModel model =
        MapModels.of(TestStudy.assigning(after).earlierPlan("before", before).grid(8).build());

    for (PlanLayer layer : model.layers) {
      for (int unit = 0; unit < 64; unit++) {
        for (int other : new int[] {unit % 8 > 0 ? unit - 1 : unit, unit >= 8 ? unit - 8 : unit}) {
          int first = layer.identity(layer.main().district(unit));
          int second = layer.identity(layer.main().district(other));
          assertThat(model.colours.get(first).equals(model.colours.get(second)))
              .isEqualTo(first == second);
        }
      }
    }
  }

  @Test
  void renumberingAnElectionsDistrictsMovesNobody() {
    MapModel model =
        MapModels.of(
            TestStudy.assigning(0, 0, 1, 1, 2, 2)
                .earlierPlan("before", 2, 2, 0, 0, 0, 1)
                .kind(StudyKind.ELECTIONS)
                .grid(3)
                .build());

    assertThat(
            ResolvedView.of(model, MapView.of("audited").comparedWith("before")).marked().stream())
        .containsExactly(4);
  }

  @Test
  void aPlaceIsDisputedByTheShareOfOtherPlansThatMoveIt() {
    MapModel model =
        MapModels.of(
            TestStudy.assigning(0, 0, 1, 1)
                .earlierPlan("a", 0, 1, 1, 1)
                .earlierPlan("b", 0, 1, 0, 1)
                .grid(2)
                .build());
    Theme disputed =
        ResolvedView.of(model, MapView.of("audited").colouredBy(Colouring.DISPUTED))
            .theme()
            .orElseThrow();

    assertThat(disputed.units().of(model.audited)).containsExactly(Double.NaN, 1, 0.5, Double.NaN);
  }

  @Test
  void withoutUnitCountsTheMapCannotTellWhoLivesWhereWithinADistrict() {
    TestStudy one =
        town(new double[] {1, 6, 2, 9}, new double[] {7, 30, 25, 3}, new double[] {10, 90, 50, 20});
    TestStudy other =
        town(
            new double[] {5, 2, 10, 1},
            new double[] {20, 17, 14, 14},
            new double[] {70, 30, 5, 65});

    assertThat(map(one)).isNotEqualTo(map(other));
    assertThat(map(one.withoutUnitCounts())).isEqualTo(map(other.withoutUnitCounts()));
  }

  @Test
  void aStudyWithNeitherPlacesNorNeighboursHasNoMap() {
    AuditMaps maps = AuditMaps.of(MapModels.audit(TestStudy.assigning(0, 1).build()), Locale.ROOT);

    assertThat(maps.section().html()).isEmpty();
    assertThat(maps.picture(MapView.of("audited"))).isEmpty();
    assertThat(maps.section().scripts()).singleElement().asString().contains("makeSortable");
  }

  private static TestStudy town(double[] few, double[] many, double[] funding) {
    return TestStudy.assigning(0, 0, 1, 1)
        .grid(2)
        .group("Few", few)
        .group("Many", many)
        .funding(funding)
        .values(1, 2);
  }

  private static String map(TestStudy study) {
    return AuditMaps.of(MapModels.audit(study.build()), Locale.ROOT).section().html();
  }
}
