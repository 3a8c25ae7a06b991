package org.plumbline.report.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Replaces a folder's files in two phases, with a redo log.
 *
 * <p>{@link #stage} writes the new files to a staging folder, and their manifest last. Until that
 * manifest exists, the old files are untouched. Once it does, {@link #commit} can finish from
 * wherever an earlier process was killed.
 */
final class Replacement {
  static final String STAGING = ".plumbline-staging";

  private final Path folder;
  private final Path staging;
  private final Runnable beforeEachChange;

  Replacement(Path folder) {
    this(folder, () -> {});
  }

  /** {@code beforeEachChange} lets a test stop the work at any step. */
  Replacement(Path folder, Runnable beforeEachChange) {
    this.folder = folder;
    this.staging = folder.resolve(STAGING);
    this.beforeEachChange = beforeEachChange;
  }

  /** Whether all the new files were staged, and the commit has not finished. */
  boolean isPending() {
    return Files.isDirectory(staging, LinkOption.NOFOLLOW_LINKS)
        && Files.isRegularFile(staging.resolve(Manifest.FILE), LinkOption.NOFOLLOW_LINKS);
  }

  void stage(Map<String, String> files) throws IOException {
    FileTrees.delete(staging);
    Files.createDirectories(staging);
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        write(staging.resolve(file.getKey()), file.getValue());
      }
      Path draft = staging.resolve(Manifest.FILE + ".part");
      write(draft, Manifest.of(files));
      move(draft, staging.resolve(Manifest.FILE));
    } catch (IOException e) {
      FileTrees.delete(staging);
      throw e;
    }
  }

  void commit() throws IOException {
    Map<String, String> previous = Manifest.read(folder);
    Map<String, String> next = Manifest.read(staging);
    Path copies = EditedCopies.nextFolder(folder);
    removeObsolete(previous, next, copies);
    for (String path : next.keySet()) {
      Path target = folder.resolve(path);
      if (isStaged(path)) {
        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)
            && !isUnedited(path, previous)
            && !isUnedited(path, next)) {
          move(target, copies.resolve(path));
        }
        move(staging.resolve(path), target);
      }
    }
    move(staging.resolve(Manifest.FILE), folder.resolve(Manifest.FILE));
    beforeEachChange.run();
    FileTrees.delete(staging);
  }

  private void removeObsolete(Map<String, String> previous, Map<String, String> next, Path copies)
      throws IOException {
    // Where file names ignore case, an old name can lead to a new file that is already in place.
    Set<Path> inPlace = new HashSet<>();
    for (String path : next.keySet()) {
      if (!isStaged(path) && Files.exists(folder.resolve(path))) {
        inPlace.add(folder.resolve(path).toRealPath());
      }
    }
    for (String path : previous.keySet()) {
      if (next.containsKey(path)) {
        continue;
      }
      Path file = folder.resolve(path);
      if (FileTrees.isFileInside(file, folder) && !inPlace.contains(file.toRealPath())) {
        if (isUnedited(path, previous)) {
          delete(file);
        } else {
          move(file, copies.resolve(path));
        }
      }
      Path parent = FileTrees.parent(file);
      if (Files.isDirectory(parent, LinkOption.NOFOLLOW_LINKS)
          && FileTrees.isInside(parent, folder)
          && FileTrees.names(parent).isEmpty()) {
        delete(parent);
      }
    }
  }

  private boolean isStaged(String path) throws IOException {
    return FileTrees.isFileInside(staging.resolve(path), staging);
  }

  private boolean isUnedited(String path, Map<String, String> hashes) throws IOException {
    Path file = folder.resolve(path);
    return FileTrees.isFileInside(file, folder) && Manifest.hash(file).equals(hashes.get(path));
  }

  private void write(Path file, String text) throws IOException {
    beforeEachChange.run();
    Files.write(FileTrees.withParents(file), text.getBytes(StandardCharsets.UTF_8));
  }

  private void move(Path from, Path to) throws IOException {
    for (Path end : new Path[] {from, to}) {
      if (!FileTrees.isInside(FileTrees.parent(end), folder)) {
        throw new IOException(FileTrees.parent(end) + " is a link that leads out of it");
      }
    }
    beforeEachChange.run();
    Files.move(from, FileTrees.withParents(to), StandardCopyOption.ATOMIC_MOVE);
  }

  private void delete(Path path) throws IOException {
    beforeEachChange.run();
    Files.delete(path);
  }
}
