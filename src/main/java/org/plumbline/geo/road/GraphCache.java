package org.plumbline.geo.road;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * Keeps the graphs of the last few road files, since a state's takes minutes to build.
 *
 * <p>A graph's folder is named for the road file's hash and holds the checksums of its contents,
 * and appears whole or not at all. One whose checksums do not fit is built again. A cache that
 * cannot be written is done without.
 */
final class GraphCache {
  private static final String CHECKSUMS = "seal";
  private static final int GRAPHS_KEPT = 8;

  private final Path root;

  GraphCache(Path cacheFolder) {
    root = cacheFolder.resolve("roads");
  }

  RoadGraph graph(Path osm, String sha256) {
    Path folder = root.resolve(sha256);
    return restore(folder, sha256)
        .or(() -> store(osm, folder, sha256))
        .orElseGet(() -> RoadGraph.build(osm, Optional.empty()));
  }

  private static Optional<RoadGraph> restore(Path folder, String sha256) {
    try {
      boolean intact =
          Files.readString(folder.resolve(CHECKSUMS)).equals(checksums(folder, sha256));
      return intact ? RoadGraph.restore(folder) : Optional.empty();
    } catch (IOException | RuntimeException absentOrDamaged) {
      return Optional.empty();
    }
  }

  /** A failure may be the disk's or the file's. Building in memory then tells which. */
  private Optional<RoadGraph> store(Path osm, Path folder, String sha256) {
    try {
      Path draft = Files.createTempDirectory(Files.createDirectories(root), "draft");
      try {
        RoadGraph roadGraph = RoadGraph.build(osm, Optional.of(draft));
        Files.writeString(draft.resolve(CHECKSUMS), checksums(draft, sha256));
        delete(folder);
        Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        evict();
        return Optional.of(roadGraph);
      } finally {
        delete(draft);
      }
    } catch (IOException | RuntimeException unusable) {
      return Optional.empty();
    }
  }

  private static String checksums(Path folder, String sha256) throws IOException {
    StringBuilder checksums = new StringBuilder(sha256 + "\n" + RoadGraph.RECIPE + "\n");
    for (Path file : list(folder)) {
      if (!file.endsWith(CHECKSUMS)) {
        try (CheckedInputStream in =
            new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
          long size = in.transferTo(OutputStream.nullOutputStream());
          checksums.append(
              file.getFileName() + " " + size + " " + in.getChecksum().getValue() + "\n");
        }
      }
    }
    return checksums.toString();
  }

  private void evict() throws IOException {
    List<Path> graphs = new ArrayList<>(list(root));
    graphs.removeIf(path -> !path.getFileName().toString().matches("draft\\d+|\\p{XDigit}{64}"));
    graphs.sort(Comparator.comparingLong(graph -> -graph.toFile().lastModified()));
    for (Path old : graphs.subList(Math.min(GRAPHS_KEPT, graphs.size()), graphs.size())) {
      delete(old);
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      for (Path file : list(folder)) {
        Files.deleteIfExists(file);
      }
    }
    Files.deleteIfExists(folder);
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
