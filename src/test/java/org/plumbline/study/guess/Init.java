package org.plumbline.study.guess;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.Plumbline;
import org.plumbline.format.Layer;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Counts;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.testing.Command;

/** One run of {@code plumbline init} on a folder, and the study that it wrote. */
record Init(Command command, Study study, String yaml) {
  /** The files are given as name and text by turns. */
  static Init run(Path folder, String... namesAndTexts) {
    try {
      for (int i = 0; i < namesAndTexts.length; i += 2) {
        Path file = folder.resolve(namesAndTexts[i]);
        Files.createDirectories(file.getParent());
        Files.writeString(file, namesAndTexts[i + 1]);
      }
      Command command = Command.run("init", folder, "--out", folder).expect(0);
      return new Init(
          command, Plumbline.read(folder), Files.readString(folder.resolve("audit.yaml")));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  List<String> plans() {
    return study.plans().stream().map(Plan::id).toList();
  }

  /** What is printed after the next step. */
  String lastLines() {
    return command.out().replaceFirst("(?s).*Next: [^\n]*", "").strip();
  }

  double people() {
    return IntStream.range(0, study.units().count()).mapToDouble(study.units()::people).sum();
  }

  /** Each column's total, as in "White 40, Black 25". */
  static String totals(Counts counts, int units) {
    return IntStream.range(0, counts.size())
        .mapToObj(
            column ->
                counts.names().get(column)
                    + " "
                    + Math.round(
                        IntStream.range(0, units)
                            .mapToDouble(unit -> counts.at(unit, column))
                            .sum()))
        .collect(Collectors.joining(", "));
  }

  String groups() {
    return totals(study.units().groups(), study.units().count());
  }

  static String rows(String header, int count, IntFunction<String> row) {
    return IntStream.range(0, count)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  /** Strips of equal width from longitude 0 to 0.12, with rows of cells such as "1,Oak". */
  static String strips(String header, String... rows) {
    return layers(header, List.of(List.of(rows)));
  }

  /** Several sets of strips over the same ground. */
  static String layers(String header, List<List<String>> layers) {
    List<Geometry> shapes = new ArrayList<>();
    for (List<String> layer : layers) {
      double width = 0.12 / layer.size();
      for (int row = 0; row < layer.size(); row++) {
        shapes.add(
            new GeometryFactory()
                .toGeometry(new Envelope(row * width, (row + 1) * width, 0, 0.01)));
      }
    }
    return TextEncoders.geoJson(
        new Layer(
            List.of(header.split(",")),
            layers.stream().flatMap(List::stream).map(row -> List.of(row.split(","))).toList(),
            shapes));
  }

  /** Twelve strips. */
  static String blocks(String header, IntFunction<String> row) {
    return strips(header, IntStream.range(0, 12).mapToObj(row).toArray(String[]::new));
  }
}
