package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.Plumbline;
import org.plumbline.format.Formats;
import org.plumbline.format.InputException;
import org.plumbline.format.Layer;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Assignment;
import org.plumbline.model.Study;
import org.plumbline.model.Warning;

/**
 * A tiny study on disk, which each test changes in one way. Its units are squares in a row.
 *
 * <pre>
 *   01 02 | 03 04
 *    west | east
 * </pre>
 */
abstract class TinyStudy {
  static final double SIDE = 0.01;

  @TempDir Path folder;

  @BeforeEach
  void writeStudy() {
    write(
        "audit.yaml",
        """
        units:
          file: units.geojson
          id: id
          join:
            - {file: counts.csv, id: block}
          groups: {A: a, B: b}
        sites: {file: sites.csv, id: school, value: score, capacity: seats}
        plans:
          now: {column: zone}
        """);
    writeUnits(square(0), square(1), square(2), square(3));
    write("counts.csv", "block,a,b,zone\n01,10,1,west\n02,20,2,west\n03,30,3,east\n04,40,4,east\n");
    write(
        "sites.csv",
        "school,lon,lat,score,seats\nwest,-99.999,40.005,1,50\neast,-99.975,40.005,2,90\n");
  }

  static Geometry square(int position) {
    return span(position, position + 1);
  }

  /** The ground from one position in the row to another. */
  static Geometry span(double from, double to) {
    return new GeometryFactory()
        .toGeometry(new Envelope(-100 + from * SIDE, -100 + to * SIDE, 40, 40 + SIDE));
  }

  static Layer layer(String ids, Geometry... shapes) {
    return new Layer(
        List.of("id"), Arrays.stream(ids.split(",", -1)).map(List::of).toList(), List.of(shapes));
  }

  void writeUnits(Geometry... shapes) {
    write("units.geojson", TextEncoders.geoJson(layer("01,02,03,04", shapes)));
  }

  void write(String name, String text) {
    write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  void write(String name, byte[] bytes) {
    try {
      Files.write(folder.resolve(name), bytes);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  void edit(String name, String from, String to) {
    String text = Formats.document(folder.resolve(name), name).text();
    assertThat(text).contains(from);
    write(name, text.replace(from, to));
  }

  /** In an override, {@code ./} stands for the study's folder. */
  Study read(String... overrides) {
    return Plumbline.read(
        folder,
        Arrays.stream(overrides)
            .map(each -> each.replace("./", folder + "/"))
            .toArray(String[]::new));
  }

  List<String> problems(String... overrides) {
    return Assertions.assertThrows(InputException.class, () -> read(overrides)).problems();
  }

  /** The study's one problem. */
  String problem(String... overrides) {
    List<String> problems = problems(overrides);
    assertThat(problems).hasSize(1);
    return problems.get(0);
  }

  /** The words of the study's one warning of this code. */
  static String warning(Study study, String code) {
    assertThat(study.warnings()).extracting(Warning::code).containsOnlyOnce(code);
    return study.warnings().stream()
        .filter(warning -> warning.code().equals(code))
        .findFirst()
        .orElseThrow()
        .message()
        .text();
  }

  /** The audited plan's district for each unit, with a dash for none. */
  static String districts(Study study) {
    return Arrays.stream(study.audited().assignment().toArray())
        .mapToObj(site -> site == Assignment.UNASSIGNED ? "-" : study.sites().get(site).id())
        .collect(Collectors.joining(" "));
  }

  static double[] people(Study study) {
    return IntStream.range(0, study.units().count()).mapToDouble(study.units()::people).toArray();
  }
}
