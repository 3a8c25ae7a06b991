package org.plumbline.format.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.plumbline.format.InputException;

/**
 * Opens zip and gzip files without unpacking them to disk, so a member's name never becomes a path.
 * Members are first expanded and discarded, so that one that is too large never fills the heap.
 */
public final class Archives {
  private Archives() {}

  public static ByteSource gunzip(ByteSource packed, long packedBytes) throws IOException {
    String name = packed.extension().equals("gz") ? ByteSource.stem(packed.name()) : packed.name();
    ByteSource source = new ByteSource(name, () -> new GZIPInputStream(packed.open(), 1 << 16));
    try (InputStream in = source.open()) {
      drain(in, new CRC32(), allowance(packedBytes), packed.name());
    }
    return source;
  }

  /**
   * The members by their names in the archive, without folders and the hidden files that macOS
   * adds.
   */
  public static Map<String, ByteSource> unzip(Path file, String name) throws IOException {
    Map<String, ByteSource> members = new TreeMap<>();
    long allowance = allowance(Files.size(file));
    try (ZipFile zip = open(file)) {
      if (zip.size() > InputLimits.ARCHIVE_ENTRIES) {
        throw InputLimits.exceeded(name, "files in an archive", InputLimits.ARCHIVE_ENTRIES);
      }
      for (ZipEntry entry : zip.stream().toList()) {
        ByteSource member =
            new ByteSource(name + "/" + entry.getName(), () -> openMember(file, entry.getName()));
        CRC32 checksum = new CRC32();
        try (InputStream in = zip.getInputStream(entry)) {
          allowance -= drain(in, checksum, allowance, name);
        }
        if (checksum.getValue() != entry.getCrc()) {
          throw member.damaged("its checksum is wrong");
        }
        if (!entry.isDirectory()
            && !isHidden(entry.getName())
            && members.put(entry.getName(), member) != null) {
          throw member.damaged("it is in the archive twice");
        }
      }
    } catch (IllegalArgumentException fault) {
      throw new ZipException("a name in the archive is damaged");
    }
    return members;
  }

  private static boolean isHidden(String member) {
    return member.contains("__MACOSX") || member.startsWith(".", member.lastIndexOf('/') + 1);
  }

  /** Names that are not marked as UTF-8 may be in any code page, and Latin-1 refuses none. */
  private static ZipFile open(Path file) throws IOException {
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  private static InputStream openMember(Path file, String member) throws IOException {
    ZipFile zip = open(file);
    return new FilterInputStream(zip.getInputStream(zip.getEntry(member))) {
      @Override
      public void close() throws IOException {
        zip.close();
      }
    };
  }

  private static long allowance(long packedBytes) {
    return Math.min(
        InputLimits.FILE_BYTES,
        Math.max(InputLimits.FREE_EXPANSION_BYTES, packedBytes * InputLimits.EXPANSION));
  }

  private static long drain(InputStream in, CRC32 checksum, long allowance, String name)
      throws IOException {
    byte[] buffer = new byte[1 << 16];
    long total = 0;
    for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
      checksum.update(buffer, 0, read);
      total += read;
      if (total > allowance) {
        throw new InputException(
            "%s: over the limit for an archive, which may expand %s times and to %s GB. If you trust it, unpack it and name the file inside."
                .formatted(name, InputLimits.EXPANSION, InputLimits.FILE_BYTES >> 30));
      }
    }
    return total;
  }
}
