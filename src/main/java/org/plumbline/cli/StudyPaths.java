package org.plumbline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.plumbline.study.StudyReader;

/** Names a study after its path. */
final class StudyPaths {
  private StudyPaths() {}

  /** The folder's name for an {@code audit.yaml}, else the file's stem. */
  static String name(Path study) {
    Path path = study.toAbsolutePath().normalize();
    if (Files.isDirectory(path) || path.endsWith(StudyReader.FILE_NAME)) {
      return Objects.toString(folder(path).getFileName(), "study");
    }
    return path.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static Path folder(Path study) {
    Path path = study.toAbsolutePath().normalize();
    return Files.isDirectory(path) ? path : Objects.requireNonNull(path.getParent());
  }
}
