package org.plumbline.report.folder;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The list of files that Plumbline wrote into a folder, in the form that {@code sha256sum -c}
 * reads.
 */
final class Manifest {
  static final String FILE = "plumbline.sha256";

  private static final Pattern LINE = Pattern.compile("[0-9a-f]{64}  (.+)");

  private Manifest() {}

  static String of(Map<String, String> files) {
    return new TreeMap<>(files)
        .entrySet().stream()
            .map(file -> DigestUtils.sha256Hex(file.getValue()) + "  " + file.getKey() + "\n")
            .collect(Collectors.joining());
  }

  /** The paths that a folder's manifest lists; none when it has no manifest. */
  static Set<String> paths(Path folder) throws IOException {
    Path manifest = folder.resolve(FILE);
    if (!Files.isRegularFile(manifest)) {
      return Set.of();
    }
    return new String(Files.readAllBytes(manifest), StandardCharsets.UTF_8)
        .lines()
        .map(LINE::matcher)
        .filter(Matcher::matches)
        .map(line -> line.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
