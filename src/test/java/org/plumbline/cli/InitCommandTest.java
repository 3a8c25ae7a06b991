package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.Plumbline;
import org.plumbline.model.Assignment;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Units;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.RealStudies;

class InitCommandTest {
  @TempDir Path folder;

  private Study init(Path... files) {
    Command.run(Stream.concat(Stream.of("init", "--out", folder), Stream.of(files)).toArray())
        .expect(0);
    return Plumbline.read(folder);
  }

  /** What a study says of its people and its audited plan, whatever it calls the units. */
  private static List<List<Object>> essentials(Study study) {
    Units units = study.units();
    return IntStream.range(0, units.count())
        .mapToObj(
            unit -> {
              Assignment plan = study.audited().assignment();
              Site site =
                  plan.places(unit) ? study.sites().get(plan.district(unit)) : Site.bare("");
              return List.<Object>of(
                  study.kind(),
                  units.people(unit),
                  units.funding(unit),
                  units.votes().isEmpty() ? 0 : units.votes().at(unit, 0),
                  site);
            })
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "iowa, IA_counties.zip,",
    "rhode-island, RI_precincts.zip,",
    "baltimore-2015, 151118.geo.json schoolLocations.geo.json,",
    "chicago-2013, Chicago_Precincts.zip children.csv schools.csv, 2012-2013 Enrollment",
    "colorado-districts, CO_districts.geojson,"
  })
  void rawFilesGiveTheStudyThatAnAnalystWrote(String name, String files, String enrolment) {
    Path study = RealStudies.path(name);

    assertThat(
            essentials(init(Stream.of(files.split(" ")).map(study::resolve).toArray(Path[]::new))))
        .isEqualTo(
            essentials(
                enrolment == null
                    ? Plumbline.read(study)
                    : Plumbline.read(study, "sites.enrolment=" + enrolment)));
  }

  @Test
  void exampleIsRivertonAndItsFilesAloneGiveItBack() {
    Path example = folder.resolve("my town");
    Command.run("init", "--example", "--out", example).expect(0);

    assertThat(Folders.read(example)).isEqualTo(Folders.read(Path.of("inputs/riverton")));
    assertThat(essentials(init(example))).isEqualTo(essentials(Plumbline.read(example)));
  }

  @Test
  void neverOverwrites() {
    Map<String, String> mine = Map.of("audit.yaml", "mine", "units.csv", "id,people\na,1\n");
    Folders.write(folder, mine);

    assertThat(Command.run("init", folder.resolve("units.csv"), "--out", folder).expect(2).err())
        .contains("already exists", "--out");
    Command.run("init", "--example", "--out", folder).expect(2);
    assertThat(Folders.read(folder)).isEqualTo(mine);
  }

  @Test
  void badFilesAreNamedAndNothingIsWritten() {
    Folders.write(folder, Map.of("zones.geojson", "{\"type\":", "map.pdf", "%PDF-"));
    Path out = folder.resolve("out");

    assertThat(Command.run("init", folder.resolve("zones.geojson"), "--out", out).expect(2).err())
        .contains("zones.geojson");
    assertThat(Command.run("init", folder.resolve("absent.csv"), "--out", out).expect(2).err())
        .contains("no such file");
    assertThat(Command.run("init", folder.resolve("map.pdf"), "--out", out).expect(2).err())
        .contains("a row for each block");
    assertThat(Command.run("init", "--out", out).expect(2).err()).contains("--example");
    assertThat(out).doesNotExist();
  }

  @Test
  void saysWhatItCouldNotGuess() {
    Folders.write(folder, Map.of("units.csv", "id,zone\na,Oak\nb,Oak\nc,Elm\n"));
    Command init = Command.run("init", folder, "--out", folder).expect(2);

    assertThat(init.out()).contains("does not run yet");
    assertThat(init.err()).contains("units.population");
    assertThat(folder.resolve("audit.yaml")).content().contains("# population: COLUMN");
  }
}
