package org.plumbline.report.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.plumbline.format.ForeignFiles;

/**
 * The list of files that Plumbline wrote into a folder, in the form that {@code sha256sum -c}
 * reads.
 */
final class Manifest {
  static final String FILE = "plumbline.sha256";

  private static final Pattern LINE = Pattern.compile("([0-9a-f]{64})  (.+)");
  private static final Pattern NOT_PLAIN_RELATIVE =
      Pattern.compile("(^|/)\\.{0,2}(/|$)|[\\\\:\\x00]");

  private Manifest() {}

  static String of(Map<String, String> files) {
    return new TreeMap<>(files)
        .entrySet().stream()
            .map(file -> DigestUtils.sha256Hex(file.getValue()) + "  " + file.getKey() + "\n")
            .collect(Collectors.joining());
  }

  /** The hashes that a folder's manifest lists, by path; none when it has no manifest. */
  static SortedMap<String, String> read(Path folder) throws IOException {
    SortedMap<String, String> hashes = new TreeMap<>();
    Path manifest = folder.resolve(FILE);
    if (Files.isRegularFile(manifest)) {
      new String(Files.readAllBytes(manifest), StandardCharsets.UTF_8)
          .lines()
          .map(LINE::matcher)
          .filter(line -> line.matches() && isReportPath(line.group(2)))
          .forEach(line -> hashes.put(line.group(2), line.group(1)));
    }
    return hashes;
  }

  static String hash(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return DigestUtils.sha256Hex(in);
    }
  }

  /** A manifest may come from anyone, so a path that no report could have is ignored. */
  private static boolean isReportPath(String path) {
    return !NOT_PLAIN_RELATIVE.matcher(path).find()
        && !path.equals(FILE)
        && !ForeignFiles.includes(path);
  }
}
