package org.plumbline.format.source;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.plumbline.format.InputException;

/** Bytes that can be read more than once: a file, or a member of an archive. */
public record ByteSource(String name, Opener opener) {
  /** Opens the bytes from their start. */
  @FunctionalInterface
  interface Opener {
    InputStream open() throws IOException;
  }

  /** Work on a file. */
  @FunctionalInterface
  public interface FileJob<T> {
    T on(Path file) throws IOException;
  }

  public static ByteSource of(Path file, String name) throws IOException {
    if (Files.size(file) > InputLimits.FILE_BYTES) {
      throw InputLimits.exceeded(name, "bytes", InputLimits.FILE_BYTES);
    }
    return new ByteSource(name, () -> Files.newInputStream(file));
  }

  public InputStream open() throws IOException {
    return new BufferedInputStream(opener.open(), 1 << 16);
  }

  public byte[] head(int bytes) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(bytes);
    }
  }

  public boolean isLongerThan(long bytes) throws IOException {
    try (InputStream in = open()) {
      in.skipNBytes(bytes + 1);
      return true;
    } catch (EOFException shorter) {
      return false;
    }
  }

  /** Runs a job on a temporary copy of the bytes, for a library that reads only files. */
  public <T> T withCopy(FileJob<T> job) throws IOException {
    Path copy = Files.createTempFile("plumbline-", ".tmp");
    try {
      try (InputStream in = open();
          OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return job.on(copy);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  /** In lower case and without the dot. */
  public String extension() {
    return extension(name);
  }

  public static String extension(String name) {
    return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  public static String stem(String name) {
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  public InputException damaged(String fault) {
    return new InputException(
        name
            + ": "
            + fault
            + ". The file looks damaged or cut short; download or export it again.");
  }
}
