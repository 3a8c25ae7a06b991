package org.plumbline.solver;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The files in one folder of a jar, which can be unpacked once and shared by later processes. */
final class BundledFiles {
  private static final String LOCK = ".lock";
  private static final String PARTIAL = ".part";

  private final ZipFile jar;
  private final List<? extends ZipEntry> entries;

  /** {@code folder} ends with a slash. */
  BundledFiles(ZipFile jar, String folder) {
    this.jar = jar;
    this.entries =
        jar.stream()
            .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(folder))
            .toList();
  }

  /** A checksum of the names and contents, so that each version can have a folder of its own. */
  String version() {
    CRC32 checksum = new CRC32();
    entries.stream()
        .map(entry -> entry.getName() + entry.getCrc())
        .sorted()
        .forEach(entry -> checksum.update(entry.getBytes(StandardCharsets.UTF_8)));
    return Long.toHexString(checksum.getValue());
  }

  /** Writes the files that are missing or damaged. A complete folder is only read. */
  void unpackInto(Path folder) throws IOException {
    if (entries.stream().allMatch(entry -> isIntact(entry, folder))) {
      return;
    }
    Files.createDirectories(folder);
    try (FileChannel lock =
        FileChannel.open(
            folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      // Waits for any other process. Closing the channel, or dying, releases the lock.
      lock.lock();
      for (ZipEntry entry : entries) {
        if (!isIntact(entry, folder)) {
          unpack(entry, folder);
        }
      }
    }
  }

  /** Renames the file into place, since another process may have the old one mapped. */
  private void unpack(ZipEntry entry, Path folder) throws IOException {
    Path partial = folder.resolve(PARTIAL);
    try (InputStream in = jar.getInputStream(entry)) {
      Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
      Files.move(partial, target(entry, folder), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static boolean isIntact(ZipEntry entry, Path folder) {
    try (CheckedInputStream in =
        new CheckedInputStream(Files.newInputStream(target(entry, folder)), new CRC32())) {
      return in.transferTo(OutputStream.nullOutputStream()) == entry.getSize()
          && in.getChecksum().getValue() == entry.getCrc();
    } catch (IOException unreadable) {
      return false;
    }
  }

  private static Path target(ZipEntry entry, Path folder) {
    return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
  }
}
