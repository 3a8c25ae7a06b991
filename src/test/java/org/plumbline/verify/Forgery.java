package org.plumbline.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.plumbline.testing.Folders;

/** A copy of a published folder, changed by someone who also mends its hashes. */
final class Forgery {
  private final Map<String, String> files;

  Forgery(Map<String, String> genuine) {
    files = new TreeMap<>(genuine);
  }

  Forgery change(String path, UnaryOperator<String> edit) {
    String before = files.get(path);
    String after = edit.apply(before);
    assertThat(after).as("the forged " + path).isNotEqualTo(before);
    files.put(path, after);
    for (String list : List.of("audit.json", HashChecks.MANIFEST)) {
      if (files.get(list).contains(DigestUtils.sha256Hex(before))) {
        change(
            list,
            text ->
                rehash(text, path, DigestUtils.sha256Hex(before), DigestUtils.sha256Hex(after)));
      }
    }
    return this;
  }

  Path writeTo(Path folder) {
    return Folders.write(folder, files);
  }

  /** Files with the same content share a hash, so the path must stand beside it. */
  private static String rehash(String list, String path, String before, String after) {
    return list.replace(before + "  " + path + "\n", after + "  " + path + "\n")
        .replaceAll("(" + Pattern.quote(path) + "\",\\s*\"sha256\": \")" + before, "$1" + after);
  }
}
