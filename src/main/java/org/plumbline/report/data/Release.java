package org.plumbline.report.data;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.apache.commons.codec.digest.DigestUtils;
import org.plumbline.work.Lazy;

/**
 * Which program writes a report. Two that could write different bytes differ here, even between
 * versions.
 *
 * @param build a fingerprint of the classes, bundles, templates and browser files, and of the
 *     translation in use
 */
public record Release(String version, String build) {
  private static final int DIGITS = 16;

  /**
   * One file of each folder that is fingerprinted, by which its place on the class path is found.
   */
  private static final Map<String, String> FOLDERS =
      Map.of(
          "org/plumbline/", "Plumbline.class",
          "messages/", "audit.properties",
          "crs/", "corrections.properties",
          "templates/", "report.html",
          "site-assets/", "report.css",
          "META-INF/maven/org.plumbline/plumbline/", "pom.xml");

  private static final Lazy<SortedMap<String, Long>> CHECKSUMS = new Lazy<>(Release::checksums);

  public static Release current(Locale language) {
    SortedMap<String, Long> checksums = new TreeMap<>(CHECKSUMS.get());
    CHECKSUMS.get().keySet().stream()
        .filter(path -> path.startsWith("messages/"))
        .forEach(bundle -> addTranslations(bundle, language, checksums));
    return new Release(
        Objects.requireNonNullElse(
            Release.class.getPackage().getImplementationVersion(), "unpackaged"),
        DigestUtils.sha256Hex(checksums.toString()).substring(0, DIGITS));
  }

  private static SortedMap<String, Long> checksums() {
    SortedMap<String, Long> checksums = new TreeMap<>();
    FOLDERS.forEach(
        (folder, known) -> {
          URL found = Release.class.getResource("/" + folder + known);
          try {
            if (found != null) {
              addFolder(folder, found, checksums);
            }
          } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot read " + found, e);
          }
        });
    // A translation counts only where it is used.
    checksums.keySet().removeIf(path -> path.startsWith("messages/") && path.contains("_"));
    return checksums;
  }

  /** A jar's index already holds each file's checksum, so nothing in it is unpacked. */
  private static void addFolder(String folder, URL known, Map<String, Long> checksums)
      throws IOException, URISyntaxException {
    if (known.openConnection() instanceof JarURLConnection connection) {
      connection.getJarFile().stream()
          .filter(entry -> entry.getName().startsWith(folder) && isOwn(entry.getName()))
          .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
      return;
    }
    Path root = Path.of(known.toURI().resolve(".")).toRealPath();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String path = folder + root.relativize(file).toString().replace('\\', '/');
        if (isOwn(path)) {
          checksums.put(path, checksum(Files.readAllBytes(file)));
        }
      }
    }
  }

  /**
   * Leaves out folders, hidden files, and the note in which Maven may put the time of the build.
   */
  private static boolean isOwn(String path) {
    return !path.endsWith("/") && !path.contains("/.") && !path.endsWith("/pom.properties");
  }

  private static void addTranslations(String bundle, Locale language, Map<String, Long> checksums) {
    ResourceBundle.Control names =
        ResourceBundle.Control.getControl(ResourceBundle.Control.FORMAT_PROPERTIES);
    String base = bundle.replace(".properties", "");
    for (Locale candidate : names.getCandidateLocales(base, language)) {
      String path = names.toBundleName(base, candidate) + ".properties";
      try (InputStream in = Release.class.getResourceAsStream("/" + path)) {
        if (in != null) {
          checksums.put(path, checksum(in.readAllBytes()));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    return crc.getValue();
  }
}
