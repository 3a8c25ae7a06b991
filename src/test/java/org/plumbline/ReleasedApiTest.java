package org.plumbline;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.testing.Hamlet;

/** The promised API may grow, but nothing in it may move, change or go. */
class ReleasedApiTest {
  private static final Path RELEASED = Path.of("src/test/resources/released");

  @ParameterizedTest
  @ValueSource(strings = {"api-0.1.0.txt", "api-next.txt"})
  void everyPromisedSignatureIsStillThere(String list) throws Exception {
    List<String> promised = Files.readAllLines(RELEASED.resolve(list));
    Set<String> present = ApiSignatures.promised();

    assertThat(promised).isNotEmpty();
    assertThat(promised.stream().filter(signature -> !present.contains(signature)))
        .as("signatures of %s that are gone", list)
        .isEmpty();
  }

  @Test
  @SuppressWarnings("unchecked")
  void programCompiledAgainstTheReleaseStillRuns(@TempDir Path root) throws Exception {
    URL[] jar = {RELEASED.resolve("client-0.1.0.jar").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(jar, getClass().getClassLoader())) {
      BiFunction<Path, Path, List<Object>> client =
          (BiFunction<Path, Path, List<Object>>)
              loader.loadClass("Client").getConstructor().newInstance();

      assertThat(client.apply(Hamlet.write(root.resolve("hamlet")), root.resolve("out")))
          .containsExactly(
              "Renamed",
              true,
              1,
              true,
              "today",
              true,
              "a",
              "VIOLATED",
              true,
              2,
              "FUNDING",
              4,
              1,
              root.resolve("out/index.html"));
    }
  }
}
