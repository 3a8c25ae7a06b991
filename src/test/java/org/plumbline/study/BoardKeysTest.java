package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Counts;
import org.plumbline.model.Regions;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.WalkZones;

/** Regions, forecasts, the band, walk zones, and the limits that rest on them. */
class BoardKeysTest extends TinyStudy {
  @BeforeEach
  void addColumns() {
    write(
        "counts.csv",
        "block,a,b,zone,ward,later,walks\n01,10,1,west,10,5,yes\n02,20,2,west,9,6,\n03,30,3,east,9,7,0\n04,40,4,east,,8,1\n");
    write(
        "sites.csv",
        "school,lon,lat,score,seats,use\nwest,-99.999,40.005,1,50,low\neast,-99.975,40.005,2,90,high\nspare,-99.98,40.005,2,90,low\n");
  }

  @Test
  void regionsComeFromAColumnOrAMap() {
    write("middle.geojson", TextEncoders.geoJson(layer("M2,M1", span(0, 1.2), span(1.2, 4))));
    Study study = read("units.regions={Ward: ward, Middle: {file: ./middle.geojson, id: id}}");
    assertThat(study.geography().regions())
        .extracting(Regions::name)
        .containsExactly("Ward", "Middle");
    Regions wards = study.geography().regions().get(0);
    assertThat(wards.names()).containsExactly("9", "10");
    assertThat(IntStream.range(0, 4).map(wards::of)).containsExactly(1, 0, 0, Regions.NONE);
    assertThat(IntStream.range(0, 4).map(study.geography().regions().get(1)::of))
        .containsExactly(1, 0, 0, 0);
    assertThat(warning(study, "units-without-region")).contains("Ward", "44 people", "04");
  }

  @Test
  void forecastsAreAmountsAndMayBeJoinedByLocation() {
    write("homes.csv", "lon,lat,planned\n-99.995,40.005,3\n-99.994,40.005,4\n-99.965,40.005,9\n");
    edit("audit.yaml", "  groups:", "    - {file: homes.csv, by: location}\n  groups:");
    Counts forecasts = read("units.forecasts={2030: later + planned}").units().forecasts();
    assertThat(forecasts.names()).containsExactly("2030");
    assertThat(IntStream.range(0, 4).mapToDouble(unit -> forecasts.at(unit, 0)))
        .containsExactly(12.0, 6.0, 7.0, 17.0);
  }

  @Test
  void walkZonesMayOverlapAndGoByAliases() {
    write(
        "walk.geojson",
        TextEncoders.geoJson(
            layer(
                "West School,east,spare,north", span(0, 2.4), span(1, 3), span(0, 4), span(0, 4))));
    Study study =
        read("sites.walk-zones={file: ./walk.geojson}", "sites.aliases={West School: west}");
    WalkZones zones = study.geography().walkZones().orElseThrow();
    assertThat(IntStream.range(0, 4).filter(unit -> zones.contains(unit, 0))).containsExactly(1, 2);
    assertThat(IntStream.range(0, 4).filter(unit -> zones.contains(unit, 1))).containsExactly(0, 1);
    assertThat(warning(study, "walk-zones-unused")).contains("north").doesNotContain("spare");
  }

  @Test
  void limitsAreOnByDefault() {
    assertThat(read().settings().alternatives())
        .isEqualTo(Settings.Alternatives.defaults(StudyKind.SCHOOLS));
    assertThat(read().settings().band()).isEqualTo(new Settings.Band(0.8, 1));
  }

  @Test
  void readsTheLimits() {
    Settings settings =
        read(
                "sites.band=[90%, 1.15]",
                "units.regions={Zone: zone, Ward: ward}",
                "alternatives={closable: {use: low}, keep: {column: walks}, keep-together: Ward, min-compactness: off, keep-regions: false, keep-walkers: false, max-trip-growth: 0.5, max-group-moved: 15%, pairing: true}")
            .settings();
    assertThat(settings.band()).isEqualTo(new Settings.Band(0.9, 1.15));
    assertThat(settings.alternatives())
        .isEqualTo(
            new Settings.Alternatives(
                0.1,
                OptionalDouble.of(0.25),
                1,
                OptionalInt.empty(),
                List.of(0, 3),
                1,
                1,
                List.of(1),
                List.of(1),
                false,
                OptionalDouble.empty(),
                false,
                false,
                OptionalDouble.of(0.5),
                OptionalDouble.of(0.15),
                true));
    Settings.Alternatives listed =
        read("alternatives={closable: [east, spare], min-compactness: 0.2}")
            .settings()
            .alternatives();
    assertThat(listed.closable()).containsExactly(0);
    assertThat(listed.minCompactness()).hasValue(0.2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sites.band=[1, 0.8]                        | in that order
      sites.band=0.8                             | in that order
      sites.band=[80, 100%]                      | such as 0.8 or 80%
      units.regions={Ward: wart}                 | no column "wart"
      units.regions={Ward: {file: ./counts.csv}} | has no polygons
      sites.walk-zones={file: ./units.geojson}   | is named after a site
      alternatives.closable=[eest]               | no site "eest"
      alternatives.closable={use: none}          | no row of sites.csv has "none"
      alternatives.keep={column: later}          | neither yes nor no on line 2
      alternatives.keep-together=Ward            | units.regions has no "Ward"
      alternatives.min-compactness=2             | from 0 to 1, or off
      """)
  void namesWhatIsWrong(String override, String words) {
    assertThat(problem(override)).contains(words);
  }
}
