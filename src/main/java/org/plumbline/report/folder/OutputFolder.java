package org.plumbline.report.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.plumbline.format.InputException;

/**
 * A folder that Plumbline may write: a new one, an empty one, or one that it wrote before.
 *
 * <p>Everything is first written to a staging folder inside it and only then renamed into place, so
 * that a run which fails or is interrupted leaves the previous files whole. Files that the manifest
 * does not list are somebody else's, and are never replaced or removed.
 */
public final class OutputFolder {
  private static final String STAGING = ".plumbline-staging";

  private final Path folder;
  private final Path staging;

  private OutputFolder(Path folder) {
    this.folder = folder;
    this.staging = folder.resolve(STAGING);
  }

  /**
   * Refuses a folder that cannot be used, so that the user need not wait to hear it. Writes
   * nothing.
   */
  public static OutputFolder at(Path folder) {
    OutputFolder output = new OutputFolder(folder);
    try {
      output.requireOurs();
    } catch (IOException e) {
      throw output.cannotWrite(e);
    }
    return output;
  }

  /** Whether a write could replace or remove this file. */
  public boolean owns(Path file) {
    try {
      Path wanted = file.toRealPath();
      return ownFiles().stream().anyMatch(wanted::equals);
    } catch (IOException absent) {
      return false;
    }
  }

  /** Marks a new folder as ours, before anything else is put into it. */
  public void claim() {
    if (!Files.exists(folder.resolve(Manifest.FILE))) {
      replaceWith(Map.of());
    }
  }

  /**
   * Replaces what Plumbline wrote here before. The keys are relative paths with forward slashes.
   */
  public void replaceWith(Map<String, String> files) {
    try {
      requireOurs();
      Set<Path> previous = ownFiles();
      requireNothingInTheWay(files.keySet(), previous);
      stage(files);
      ShutdownGuard.run(() -> commit(files.keySet(), previous));
    } catch (IOException e) {
      throw cannotWrite(e);
    }
  }

  private void requireOurs() throws IOException {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing)) {
      existing = Objects.requireNonNull(existing.getParent());
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          existing + " is not a folder that can be written to. Choose another with --out.");
    }
    if (Files.exists(folder)
        && !Files.exists(folder.resolve(Manifest.FILE))
        && !Files.exists(staging)
        && !isEmpty(folder)) {
      throw new InputException(
          folder
              + " holds files that Plumbline did not write, so it was left alone. Choose a new or empty folder with --out.");
    }
  }

  /** The listed files that really lie inside the folder: a manifest may come from anyone. */
  private Set<Path> ownFiles() throws IOException {
    Set<Path> own = new TreeSet<>();
    // A run that was killed while renaming left its list in the staging folder.
    for (Path listed : List.of(folder, staging)) {
      for (String path : Manifest.paths(listed)) {
        Path file = folder.resolve(path);
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
            && file.toRealPath().startsWith(folder.toRealPath())) {
          own.add(file.toRealPath());
        }
      }
    }
    return own;
  }

  private void requireNothingInTheWay(Set<String> paths, Set<Path> previous) throws IOException {
    for (String path : paths) {
      Path target = folder.resolve(path);
      Path parent = Objects.requireNonNull(target.getParent());
      boolean noRoom = Files.exists(parent) && !Files.isDirectory(parent);
      if (noRoom || (Files.exists(target) && !previous.contains(target.toRealPath()))) {
        throw new InputException(
            (noRoom ? parent : target)
                + " was not written by Plumbline, and this report needs its name. Move it, or choose another folder with --out.");
      }
    }
  }

  private void stage(Map<String, String> files) throws IOException {
    deleteTree(staging);
    Files.createDirectories(staging);
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.write(
            withParents(staging.resolve(file.getKey())),
            file.getValue().getBytes(StandardCharsets.UTF_8));
      }
      Files.writeString(staging.resolve(Manifest.FILE), Manifest.of(files));
    } catch (IOException e) {
      deleteTree(staging);
      throw e;
    }
  }

  private void commit(Set<String> paths, Set<Path> previous) throws IOException {
    Set<Path> stale = new TreeSet<>(previous);
    for (String path : paths) {
      stale.remove(moveIntoPlace(path).toRealPath());
    }
    for (Path file : stale) {
      Files.delete(file);
      Path parent = Objects.requireNonNull(file.getParent());
      if (isEmpty(parent)) {
        Files.delete(parent);
      }
    }
    moveIntoPlace(Manifest.FILE);
    deleteTree(staging);
  }

  private Path moveIntoPlace(String path) throws IOException {
    return Files.move(
        staging.resolve(path), withParents(folder.resolve(path)), StandardCopyOption.ATOMIC_MOVE);
  }

  private static Path withParents(Path file) throws IOException {
    Path parent = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    return file;
  }

  private static boolean isEmpty(Path directory) throws IOException {
    try (Stream<Path> entries = Files.list(directory)) {
      return entries.findAny().isEmpty();
    }
  }

  private static void deleteTree(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> tree = Files.walk(root)) {
        for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private InputException cannotWrite(IOException cause) {
    return new InputException(
        folder
            + " could not be written ("
            + cause.getMessage()
            + "). Check its permissions and the free space, or choose another folder with --out.",
        cause);
  }
}
