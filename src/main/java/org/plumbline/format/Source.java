package org.plumbline.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Bytes that can be read more than once: a file, or a member of an archive. */
record Source(String name, Opener opener) {
  /** Opens the bytes from their start. */
  @FunctionalInterface
  interface Opener {
    InputStream open() throws IOException;
  }

  static Source of(Path file, String name) throws IOException {
    if (Files.size(file) > Limits.FILE_BYTES) {
      throw Limits.exceeded(name, "bytes", Limits.FILE_BYTES);
    }
    return new Source(name, () -> Files.newInputStream(file));
  }

  InputStream open() throws IOException {
    return new BufferedInputStream(opener.open(), 1 << 16);
  }

  byte[] head(int bytes) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(bytes);
    }
  }

  /** In lower case and without the dot. */
  String extension() {
    return extension(name);
  }

  static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  static String stem(String name) {
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  InputException damaged(String fault) {
    return new InputException(
        name
            + ": "
            + fault
            + ". The file looks damaged or cut short; download or export it again.");
  }
}
