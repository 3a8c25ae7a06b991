package org.plumbline.report.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.plumbline.format.ForeignFiles;
import org.plumbline.format.InputException;

/**
 * A folder that Plumbline may write: a new one, one with nothing but {@link ForeignFiles}, or one
 * that it wrote before.
 *
 * <p>Files that the manifest does not list are never replaced or removed. A listed file that has
 * been edited is moved to the {@link EditedCopies}.
 */
public final class OutputFolder {
  private final Path folder;

  private OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Refuses a folder that cannot be used, before any long work. Writes nothing. */
  public static OutputFolder at(Path folder) {
    OutputFolder output = new OutputFolder(folder);
    try {
      output.requireUsable();
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
    return output;
  }

  /** Finishes the renames of a run that was killed during them, and says whether there was one. */
  public static boolean finishInterruptedWrite(Path folder) {
    Replacement replacement = new Replacement(folder);
    if (!replacement.isPending()) {
      return false;
    }
    try {
      ShutdownGuard.run(replacement::commit);
      return true;
    } catch (IOException e) {
      throw new InputException(
          folder
              + " mixes two reports, because a run stopped while replacing it, and it could not be repaired ("
              + e.getMessage()
              + "). Check its permissions, close any program that has its files open, and try again.",
          e);
    }
  }

  /** Whether a write could replace or remove this file. */
  public boolean owns(Path file) {
    try {
      return listedFiles().contains(file.toRealPath());
    } catch (IOException absent) {
      return false;
    }
  }

  /**
   * Replaces what Plumbline wrote here before. The keys are relative paths with forward slashes.
   */
  public void replaceWith(Map<String, String> files) {
    try {
      requireUsable();
      finishInterruptedWrite(folder);
      requireNamesFree(files.keySet());
      Replacement replacement = new Replacement(folder);
      replacement.stage(files);
      ShutdownGuard.run(replacement::commit);
    } catch (IOException e) {
      throw cannotWrite(folder, e);
    }
  }

  private void requireUsable() throws IOException {
    Path existing = FileTrees.nearestExisting(folder);
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      throw new InputException(
          existing + " is not a folder that can be written to. Choose another with --out.");
    }
    if (Files.exists(folder)
        && !Files.exists(folder.resolve(Manifest.FILE))
        && !Files.exists(folder.resolve(Replacement.STAGING))
        && !FileTrees.names(folder).stream().allMatch(ForeignFiles::includes)) {
      throw new InputException(
          folder
              + " holds files that Plumbline did not write, so it was left alone. Choose a new or empty folder with --out.");
    }
  }

  /** The real paths of the listed files that lie inside the folder. */
  private Set<Path> listedFiles() throws IOException {
    Set<Path> files = new TreeSet<>();
    for (String path : Manifest.read(folder).keySet()) {
      if (FileTrees.isFileInside(folder.resolve(path), folder)) {
        files.add(folder.resolve(path).toRealPath());
      }
    }
    return files;
  }

  private void requireNamesFree(Set<String> paths) throws IOException {
    Set<Path> listed = listedFiles();
    for (String path : paths) {
      Path target = folder.resolve(path);
      Path parent = FileTrees.parent(target);
      boolean parentTaken =
          Files.exists(parent)
              && !(Files.isDirectory(parent) && FileTrees.isInside(parent, folder));
      if (parentTaken || (Files.exists(target) && !listed.contains(target.toRealPath()))) {
        throw new InputException(
            (parentTaken ? parent : target)
                + " was not written by Plumbline, and this report needs its name. Move it, or choose another folder with --out.");
      }
    }
  }

  private static InputException cannotWrite(Path folder, IOException cause) {
    return new InputException(
        folder
            + " could not be written ("
            + cause.getMessage()
            + "). Check its permissions and the free space, or choose another folder with --out.",
        cause);
  }
}
