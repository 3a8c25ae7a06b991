package org.plumbline;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.report.folder.EditedCopies;
import org.plumbline.testing.AuditSchema;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Json;

/**
 * Each archive holds a study and the folder that a release published for it. They stand for what
 * users have stored, so they are never written again.
 */
class ReleasedFormatsTest {
  @TempDir Path root;

  @ParameterizedTest
  @ValueSource(
      strings = {"format-1.zip", "private-0.1.0.zip", "funding-0.1.0.zip", "elections-0.1.0.zip"})
  void storedAuditStillVerifiesAndItsFieldsAreStillWritten(String archive) throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(Path.of("src/test/resources/released", archive))) {
      Folders.write(root, Folders.read(zip.getPath("/")));
    }
    Path study = root.resolve("study");
    Path out = root.resolve("published");
    Set<String> released =
        fields(Json.read(out.resolve("audit.json")), "").collect(Collectors.toSet());

    Command.run("verify", study, out).expect(0);
    AuditSchema.assertValid(out);
    Command.run("audit", study, "--out", out).expect(0);
    assertThat(EditedCopies.in(out)).isEmpty();
    Command.run("verify", study, out).expect(0);

    // The release had no limit on shape, and the fields of a remedy appear only with one.
    Command.run("audit", study, "--out", out, "--set", "alternatives.min-compactness=off")
        .expect(0);

    JsonNode today = Json.read(out.resolve("audit.json"));
    // A warning that was needless may be gone, and an empty list shows no fields.
    if (today.required("warnings").isEmpty()) {
      released.removeIf(field -> field.startsWith("/warnings/"));
    }
    assertThat(fields(today, "").collect(Collectors.toSet())).containsAll(released);
  }

  private static Stream<String> fields(JsonNode node, String path) {
    if (node.isArray()) {
      return node.valueStream().flatMap(item -> fields(item, path));
    }
    return node.isObject()
        ? node.propertyStream()
            .flatMap(field -> fields(field.getValue(), path + "/" + field.getKey()))
        : Stream.of(path);
  }
}
