package org.plumbline.study.guess;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.format.Formats;
import org.plumbline.format.InputException;
import org.plumbline.study.StudyReader;

/** The files given to {@code init}, read, and sorted by what their names say they are. */
final class Inventory {
  private static final String ROADS = "(?i).*\\.(pbf|osm(\\.gz|\\.bz2)?)";
  private static final String DATA =
      "(?i).*\\.(csv|tsv|xlsx?|dbf|shp|geojson|topojson|gpkg|km[lz]|zip|gz)";
  private static final String NOT_DATA =
      "(?i)\\..*|.*\\.(md|ya?ml|pdf|html?|xml|png|jpe?g|docx?|shx|prj|cpg|sb[nx]|qix|qmd)|(readme|licen[cs]e).*";

  /** What the Census Bureau zips up with each table. */
  private static final String CODE_BOOK = "(?i).*metadata.*";

  private static final int FOLDER_DEPTH = 3;

  final List<Dataset> datasets = new ArrayList<>();
  final List<String> roads = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /** Why each file that could not be read was passed over. */
  final List<String> unread = new ArrayList<>();

  /**
   * A folder stands for the files in it and in its subfolders. Paths are made relative to {@code
   * home}.
   */
  Inventory(List<Path> given, Path home) {
    List<Path> files =
        given.stream()
            .flatMap(path -> expand(path, FOLDER_DEPTH))
            .map(file -> file.toAbsolutePath().normalize())
            .distinct()
            .toList();
    Set<Path> sidecars =
        files.stream().flatMap(file -> Formats.sidecars(file).stream()).collect(Collectors.toSet());
    Path folder = home.toAbsolutePath().normalize();
    List<String> problems = new ArrayList<>();
    Set<Path> named =
        given.stream().map(path -> path.toAbsolutePath().normalize()).collect(Collectors.toSet());
    for (Path file : files.stream().filter(file -> !sidecars.contains(file)).toList()) {
      String name = file.getFileName().toString();
      boolean sameDrive = Objects.equals(file.getRoot(), folder.getRoot());
      String path =
          (sameDrive ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
      if (name.matches(ROADS)) {
        roads.add(path);
      } else if (name.equalsIgnoreCase("notes.md")) {
        notes.add(path);
      } else if (name.matches(NOT_DATA)) {
        unread.add(path + ": not a table or a map.");
      } else {
        // A stray file in a subfolder must not stop the rest.
        boolean wanted = named.contains(file) || named.contains(file.getParent());
        read(file, path, wanted && name.matches(DATA) ? problems : unread);
      }
    }
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  private void read(Path file, String path, List<String> failures) {
    try {
      Formats.readLayers(file, path).entrySet().stream()
          .filter(layer -> !layer.getKey().matches(CODE_BOOK))
          .forEach(layer -> datasets.add(Dataset.of(path, layer.getKey(), layer.getValue())));
    } catch (InputException fault) {
      failures.addAll(fault.problems());
    }
  }

  /** Not another study, a report, or what an archiver left behind. */
  private static boolean holdsData(Path folder) {
    return Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
        && Files.isReadable(folder)
        && !folder.getFileName().toString().matches("__MACOSX|output")
        && Stream.of(StudyReader.FILE_NAME, "audit.json", "index.html")
            .noneMatch(name -> Files.exists(folder.resolve(name)));
  }

  private static Stream<Path> expand(Path path, int depth) {
    if (Files.isRegularFile(path)) {
      return Stream.of(path);
    }
    if (!Files.isDirectory(path)) {
      throw new InputException(path + ": there is no such file. Check the path.");
    }
    try (Stream<Path> files = Files.list(path)) {
      List<Path> listed =
          files
              .filter(
                  file ->
                      !file.getFileName().toString().matches("(?!notes\\.md)(?:" + NOT_DATA + ")"))
              .sorted()
              .toList();
      return Stream.concat(
          listed.stream().filter(Files::isRegularFile),
          listed.stream()
              .filter(each -> depth > 1 && holdsData(each))
              .flatMap(each -> expand(each, depth - 1)));
    } catch (IOException fault) {
      throw new InputException(
          path + ": this folder cannot be read. Check its permissions.", fault);
    }
  }
}
