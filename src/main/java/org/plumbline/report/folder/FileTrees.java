package org.plumbline.report.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Operations on folders that {@link Files} lacks. */
final class FileTrees {
  private FileTrees() {}

  /** Whether the path, which need not exist yet, is inside the folder once links are followed. */
  static boolean isInside(Path path, Path folder) throws IOException {
    return nearestExisting(path).toRealPath().startsWith(folder.toRealPath());
  }

  /** Whether this is a file inside the folder, and not a link. */
  static boolean isFileInside(Path file, Path folder) throws IOException {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && isInside(file, folder);
  }

  static Path nearestExisting(Path path) {
    Path existing = path.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = parent(existing);
    }
    return existing;
  }

  static Path parent(Path path) {
    return Objects.requireNonNull(path.toAbsolutePath().getParent());
  }

  /** Creates the folders above this file, and returns the file. */
  static Path withParents(Path file) throws IOException {
    if (!Files.isDirectory(parent(file))) {
      Files.createDirectories(parent(file));
    }
    return file;
  }

  static List<String> names(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).toList();
    }
  }

  static void delete(Path root) throws IOException {
    if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> tree = Files.walk(root)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
