package org.plumbline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plumbline.Plumbline;
import org.plumbline.model.Study;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a study. */
final class StudyOptions {
  @Parameters(
      index = "0",
      paramLabel = "STUDY",
      description = "A folder holding audit.yaml, or a YAML file.")
  Path path = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description =
          "Overrides a study key, as in --set units.file=other.csv. A path is relative to the working folder.")
  List<String> overrides = new ArrayList<>();

  Study read() {
    return Plumbline.read(path, overrides.toArray(String[]::new));
  }
}
