package org.plumbline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.format.InputException;

/** Writes new files. Refuses if any of them exists. */
final class NewFiles {
  private NewFiles() {}

  static void checkAbsent(Path folder, Set<String> names) {
    List<String> problems =
        names.stream()
            .map(folder::resolve)
            .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
            .map(
                file ->
                    file.normalize()
                        + ": already exists, so nothing was written. Move it, or choose another folder with --out.")
            .toList();
    if (!problems.isEmpty()) {
      throw new InputException(problems);
    }
  }

  static void write(Path folder, Map<String, byte[]> files) {
    checkAbsent(folder, files.keySet());
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(folder.resolve(file.getKey()), file.getValue(), StandardOpenOption.CREATE_NEW);
      }
    } catch (IOException fault) {
      throw new InputException(
          folder + ": cannot be written to. Choose a folder of your own with --out.", fault);
    }
  }
}
