package org.plumbline.cli;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plumbline.study.StudyReader;

/** The sample study that is packed in the jar. */
final class ExampleStudy {
  private static final String FOLDER = "/example/";

  private ExampleStudy() {}

  static Map<String, byte[]> files() {
    URL study =
        Objects.requireNonNull(ExampleStudy.class.getResource(FOLDER + StudyReader.FILE_NAME));
    try {
      if (study.openConnection() instanceof JarURLConnection packed) {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(packed.getJarFileURL().toURI()))) {
          return read(jar.getPath(FOLDER));
        }
      }
      return read(Objects.requireNonNull(Path.of(study.toURI()).getParent()));
    } catch (IOException | URISyntaxException fault) {
      throw new IllegalStateException("The example is missing from this installation", fault);
    }
  }

  private static Map<String, byte[]> read(Path folder) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    try (Stream<Path> listed = Files.list(folder)) {
      for (Path file : listed.toList()) {
        files.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    return files;
  }
}
