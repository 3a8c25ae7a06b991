package org.plumbline.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.plumbline.testing.Folders;

/** A copy of a published folder, changed by someone who also mends its hashes. */
final class Forgery {
  private final Map<String, String> genuine;
  private final Map<String, String> files;

  Forgery(Map<String, String> genuine) {
    this.genuine = genuine;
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

  /** Edits {@code audit.json} as a tree. */
  Forgery edit(Consumer<ObjectNode> edit) {
    return change(
        "audit.json",
        text -> {
          try {
            ObjectNode root = (ObjectNode) new JsonMapper().readTree(text);
            edit.accept(root);
            return root.toString();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Removes a file, and its line in both lists. */
  Forgery remove(String path) {
    files.remove(path);
    if (files.get(HashChecks.MANIFEST).contains("  " + path + "\n")) {
      change(
          HashChecks.MANIFEST,
          text -> text.replaceAll("(?m)^\\w+  " + Pattern.quote(path) + "\n", ""));
    }
    return path.endsWith(".html")
        ? this
        : edit(
            root ->
                root.withArray("files").removeIf(file -> file.path("file").asText().equals(path)));
  }

  /** Lays the changes over a copy of the genuine folder, and takes them off again. */
  <T> T whileLaidOver(Path copy, Function<Path, T> use) {
    Map<String, String> replaced = new TreeMap<>(genuine);
    replaced.entrySet().removeAll(files.entrySet());
    try {
      for (String path : replaced.keySet()) {
        Files.delete(copy.resolve(path));
        if (files.containsKey(path)) {
          Files.writeString(copy.resolve(path), files.get(path));
        }
      }
      return use.apply(copy);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Folders.write(copy, replaced);
    }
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
