package org.plumbline.report.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.format.ForeignFiles;
import org.plumbline.format.InputException;

/** Where an output folder keeps the files that the user edited, when a rerun needs their names. */
public final class EditedCopies {
  private EditedCopies() {}

  /** The copies that this output folder holds, sorted. */
  public static List<Path> in(Path folder) {
    Path root = folder.resolve(ForeignFiles.EDITED_FOLDER);
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> tree = Files.walk(root)) {
      return tree.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(root + " cannot be read. Check its permissions, or move it.", e);
    }
  }

  /** A numbered subfolder that does not exist yet, so that no copy replaces an earlier one. */
  static Path nextFolder(Path folder) {
    Path root = folder.resolve(ForeignFiles.EDITED_FOLDER);
    int number = 1;
    while (Files.exists(root.resolve(Integer.toString(number)), LinkOption.NOFOLLOW_LINKS)) {
      number++;
    }
    return root.resolve(Integer.toString(number));
  }
}
