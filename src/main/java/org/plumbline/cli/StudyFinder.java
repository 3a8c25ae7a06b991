package org.plumbline.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.plumbline.format.InputException;
import org.plumbline.study.StudyReader;

/** Finds the study files under a folder, including invalid ones, and skips other YAML. */
final class StudyFinder extends SimpleFileVisitor<Path> {
  private static final Pattern STUDY_KEY = Pattern.compile("(?im)^\\W{0,4}(units|plans)\"?\\s*:");
  private static final int BYTES_SEARCHED = 1 << 20;

  private final Path root;
  private final List<Path> found = new ArrayList<>();

  private StudyFinder(Path root) {
    this.root = root;
  }

  /** Returns paths relative to the folder, sorted. */
  static List<Path> under(Path folder) {
    try {
      StudyFinder finder = new StudyFinder(folder.toRealPath());
      if (Files.isDirectory(folder)) {
        Files.walkFileTree(finder.root, finder);
      }
      if (finder.found.isEmpty()) {
        throw new InputException(
            folder
                + " is not a folder with studies in it. Name one that has audit.yaml files somewhere below it.");
      }
      return finder.found.stream().sorted().toList();
    } catch (IOException e) {
      throw new InputException(
          e.getMessage() + " cannot be read. Check its name and permissions.", e);
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
    boolean hidden = !directory.equals(root) && directory.getFileName().toString().startsWith(".");
    return hidden ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    String name = file.getFileName().toString();
    if (name.equals(StudyReader.FILE_NAME)
        || (name.matches("(?i)[^.].*\\.ya?ml")
            && Files.isRegularFile(file)
            && looksLikeStudy(file))) {
      found.add(root.relativize(file));
    }
    return FileVisitResult.CONTINUE;
  }

  private static boolean looksLikeStudy(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      // The keys are ASCII, so dropping zero bytes is decoding enough, even for UTF-16.
      return STUDY_KEY
          .matcher(
              new String(in.readNBytes(BYTES_SEARCHED), StandardCharsets.ISO_8859_1)
                  .replace("\0", ""))
          .find();
    }
  }
}
