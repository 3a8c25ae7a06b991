package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.format.Damage;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.InputFile;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.testing.Command;

class StudyFileTest extends TinyStudy {
  @Test
  void readsTheStudyWithItsDefaults() {
    Study study = read();
    assertThat(people(study)).containsExactly(11, 22, 33, 44);
    assertThat(districts(study)).isEqualTo("west west east east");
    assertThat(study.geography().neighbours().orElseThrow().pairs()).isEqualTo(3);
    assertThat(study.settings())
        .usingRecursiveComparison()
        .ignoringFields("given")
        .isEqualTo(Settings.defaults(StudyKind.SCHOOLS));
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void forgivesWhatEditorsDoToIt() {
    write(
        "audit.yaml",
        "\uFEFFTitle: “Zones”\r\nUnits:\r\n\tfile: .\\units.geojson\r\n\tjoin: {file: counts.csv, id: Block}\r\n\tpopulation:\u00a0A\r\nplans: {2020: {column: zone}}\r\nalternatives:\r\n  max-moved: 5%\r\n  size-change: 0,5\r\n");
    Study study = read();
    assertThat(study.title()).isEqualTo("Zones");
    assertThat(people(study)).containsExactly(10, 20, 30, 40);
    assertThat(study.settings().alternatives().maxMoved()).isEqualTo(0.05);
    assertThat(study.settings().alternatives().sizeChange()).hasValue(0.5);
  }

  @Test
  void unknownKeySuggestsTheNearest() {
    edit("audit.yaml", "  id: id", "  id: id\n  neighbors: links.csv");
    assertThat(problem())
        .startsWith(
            "audit.yaml, line 4, units.neighbors: unknown key. Did you mean \"neighbours\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      kind=school                           | Did you mean "schools"?
      audit=new                             | Did you mean "now"?
      criteria.parity.tolerance=10          | not a share from 0 to 1
      criteria.envy.sides={X: [A], Y: [b, C]} | "C" is not one of units.groups
      criteria.envy.sides={X: [A, B]}       | exactly two sides
      alternatives.keep=[01, 09]            | there is no unit "09"
      alternatives.min-units=1.5            | not a whole number
      publish.unit-counts=maybe             | neither true nor false
      units.ring=true                       | needs units.order
      units.groups.A=a+b                    | a space on each side
      units.file=./unit.geojson             | Did you mean "units.geojson"?
      units.file=https://example.invalid/a  | nothing from the network
      units.encoding=klingon                | not a known encoding
      map.tiles=javascript:alert(1)         | a web address
      plans.better-x.column=zone            | reserved
      plans.a/b.column=zone                 | Use "a-b"
      plans.nul.column=zone                 | becomes a file name
      plans={a: {column: zone}, A: {column: zone}} | only in case
      plans.now={column: zone, nearest: true}                 | give one source
      nonsense                              | write KEY=VALUE
      """)
  void badValueIsOneProblemThatNamesItsKey(String override, String advice) {
    assertThat(problem(override))
        .startsWith("--set " + override.split("[.=]", -1)[0])
        .contains(advice);
  }

  @Test
  void listsEveryProblemAtOnce() {
    edit("counts.csv", "20,2", "*,2");
    edit("sites.csv", "40.005,2", "40.005,");
    assertThat(
            problems(
                "titel=x", "units.groups.B=c", "plans.next.file=./next.csv", "notes=./notes.md"))
        .hasSize(6);
  }

  @Test
  void oneFaultDoesNotBreedOthers() {
    write("zones.geojson", TextEncoders.geoJson(layer("west,east", span(0, 2), span(2, 4))));
    write("trips.csv", "unit,site,cost\n01,west,1\n");
    String[] dependants = {
      "plans.near.nearest=true", "plans.map.file=./zones.geojson", "travel.table=./trips.csv"
    };
    for (String fault :
        List.of(
            "sites.file=./none.csv",
            "units.crs=EPSG:1",
            "sites.lon=none",
            "plans={now: {column: none}}")) {
      assertThat(
              problems(
                  Stream.concat(Arrays.stream(dependants), Stream.of(fault))
                      .toArray(String[]::new)))
          .as(fault)
          .hasSize(1);
    }
  }

  @Test
  void guessedEncodingIsSaidEvenBesideAnError() {
    write(
        "audit.yaml",
        "title: São\nunits: {file: counts.csv, id: block, population: a}\nplans: {now: {column: zone}}"
            .getBytes(StandardCharsets.ISO_8859_1));
    assertThat(warning(read(), "encoding-guessed")).startsWith("audit.yaml");
    assertThat(Command.run("check", folder, "--set", "kind=x").expect(2).err())
        .contains("warning: audit.yaml", "error: --set kind");
  }

  @Test
  void inputsHaveHashesAndNoAbsolutePath(@TempDir Path elsewhere) throws IOException {
    Path notes = Files.writeString(elsewhere.resolve("notes.md"), "abc");
    List<InputFile> inputs = read("notes=" + notes, "units.join.0.file=./counts.csv").inputs();
    assertThat(inputs)
        .extracting(InputFile::file)
        .containsExactlyInAnyOrder(
            "audit.yaml", "units.geojson", "counts.csv", "sites.csv", "notes.md");
    assertThat(inputs)
        .contains(
            new InputFile(
                "notes.md",
                "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
                notes));
  }

  @Test
  void emptyOverrideUnsetsAKey() {
    assertThat(read("sites=").travel()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"audit.yaml", "units.geojson", "counts.csv", "sites.csv"})
  void damagedStudyEndsWithStatusZeroOrTwo(String file) throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve(file));
    for (int seed = 0; seed < Integer.getInteger("plumbline.trials", 100); seed++) {
      write(file, Damage.to(whole, seed));
      Command check = Command.run("check", folder);
      assertThat(check.status()).as("seed %s: %s", seed, check.err()).isIn(0, 2);
    }
  }
}
