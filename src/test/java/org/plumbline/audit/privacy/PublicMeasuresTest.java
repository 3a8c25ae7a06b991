package org.plumbline.audit.privacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.Plumbline;
import org.plumbline.audit.Scope;
import org.plumbline.measures.Forecast;
import org.plumbline.measures.Measures;
import org.plumbline.model.Study;
import org.plumbline.testing.TestStudy;

class PublicMeasuresTest {
  private final Study study =
      TestStudy.assigning(0, 0, 1, 1)
          .people(3, 100, 54, 14)
          .capacities(100, 80)
          .forecast("2030", 4, 113, 52, 31)
          .walkZone(0, 0)
          .walkZone(1, 2)
          .withoutUnitCounts()
          .build();
  private final Measures shown =
      new PublicMeasures(
              study,
              new Precision(10),
              Plumbline.audit(study, new Scope(Scope.EVERYTHING.criteria(), false, false))
                  .audited())
          .measures();

  @Test
  void useTimesCapacityGivesOnlyTheRoundedCount() {
    assertThat(shown.byDistrict())
        .extracting(district -> district.use().orElseThrow())
        .isEqualTo(List.of(100 / 100.0, 70 / 80.0));
  }

  @Test
  void rivertonsUseAndForecastGiveNoSmallCountAndStillVerify(@TempDir Path root) {
    Study riverton = Plumbline.read(Path.of("inputs/riverton"), "publish.unit-counts=false");
    Path out = root.resolve("out");
    Plumbline.write(
        Plumbline.audit(riverton, new Scope(Scope.EVERYTHING.criteria(), false, false)), out);
    PublicFiles files = new PublicFiles(out);

    assertThat(files.audit().at("/plans/0/measures/forecasts")).hasSize(1);
    files.assertNoSmallCount();
    assertThat(Plumbline.verify(riverton, out).failures()).isEmpty();
  }

  @Test
  void walkersAreRounded() {
    assertThat(shown.byDistrict())
        .extracting(district -> district.walkers().orElseThrow())
        .isEqualTo(List.of(10.0, 50.0));
    assertThat(shown.walkers()).hasValue(60);
  }

  @Test
  void forecastsAreRoundedAndSoIsTheirUse() {
    Forecast forecast = shown.forecasts().get("2030");

    assertThat(forecast.people()).containsExactly(entry("d0", 120.0), entry("d1", 80.0));
    assertThat(forecast.use()).containsExactly(entry("d0", 1.2), entry("d1", 1.0));
    assertThat(forecast.overflow()).hasValue(20);
  }
}
