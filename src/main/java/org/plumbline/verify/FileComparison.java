package org.plumbline.verify;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.plumbline.verify.published.PublishedFolder;

/** How a published file differs from the one that a rerun writes. */
final class FileComparison {
  private static final int DIFFERENCES_NAMED = 5;
  private static final int LONGEST_QUOTE = 100;

  private FileComparison() {}

  static Optional<String> difference(String path, PublishedFolder folder, String written) {
    if (folder.sha256(path).equals(DigestUtils.sha256Hex(written))) {
      return Optional.empty();
    }
    if (!path.endsWith(".json")) {
      return Optional.of(
          "is not what the audit writes, from line "
              + firstDifferentLine(folder.text(path), written));
    }
    try {
      List<String> places =
          differences(folder.json(path), new JsonMapper().readTree(written), "")
              .limit(DIFFERENCES_NAMED)
              .toList();
      return places.isEmpty()
          ? Optional.empty()
          : Optional.of("is not what the audit writes: " + String.join("; ", places));
    } catch (JsonProcessingException e) {
      throw new IllegalStateException(e);
    }
  }

  private static long firstDifferentLine(String published, String written) {
    int common = Math.max(0, Arrays.mismatch(published.toCharArray(), written.toCharArray()));
    return 1 + published.chars().limit(common).filter(each -> each == '\n').count();
  }

  /** Layout and the order of keys mean nothing in JSON, so only its values are compared. */
  private static Stream<String> differences(JsonNode published, JsonNode written, String place) {
    if (published.isObject() && written.isObject()) {
      return Stream.concat(written.propertyStream(), published.propertyStream())
          .map(Map.Entry::getKey)
          .distinct()
          .flatMap(
              name -> differences(published.path(name), written.path(name), place + "/" + name));
    }
    if (published.isArray() && written.isArray()) {
      return published.size() == written.size()
          ? IntStream.range(0, written.size())
              .boxed()
              .flatMap(i -> differences(published.get(i), written.get(i), place + "/" + i))
          : Stream.of(place + " has " + published.size() + " rows, not " + written.size());
    }
    boolean same =
        (published.isNumber() && written.isNumber())
            ? published.doubleValue() == written.doubleValue()
            : published.equals(written);
    return same
        ? Stream.empty()
        : Stream.of(place + " is " + quote(published) + ", not " + quote(written));
  }

  private static String quote(JsonNode node) {
    String text = node.isMissingNode() ? "absent" : node.toString();
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
  }
}
