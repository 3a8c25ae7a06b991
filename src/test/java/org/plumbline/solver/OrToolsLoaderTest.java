package org.plumbline.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Main;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Shell;

/** A process loads a native library only once, so each load here has a process of its own. */
class OrToolsLoaderTest {
  @TempDir Path root;
  private Path cache;
  private Path temporary;

  @BeforeEach
  void makeFolders() throws IOException {
    cache = root.resolve("cache");
    temporary = Files.createDirectory(root.resolve("tmp"));
  }

  @Test
  void concurrentRunsShareOneCopyAndOnlyADamagedFileIsUnpackedAgain() throws Exception {
    Callable<Command> load = () -> java(Probe.class.getName());
    ExecutorService pool = Executors.newFixedThreadPool(3);
    for (Future<Command> run : pool.invokeAll(List.of(load, load, load))) {
      assertThat(run.get().expect(0).out()).contains("cache: true");
    }
    pool.shutdown();
    assertThat(cache.toFile().list()).hasSize(1);

    Map<Path, FileTime> unpacked = cachedFiles();
    Path library =
        unpacked.keySet().stream()
            .filter(file -> file.endsWith(System.mapLibraryName("jniortools")))
            .findFirst()
            .orElseThrow();
    byte[] intact = Files.readAllBytes(library);
    Files.write(library, new byte[intact.length]);

    load.call().expect(0);

    assertThat(library).hasBinaryContent(intact);
    unpacked.remove(library);
    assertThat(cachedFiles()).containsAllEntriesOf(unpacked);
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aCacheThatCannotBeWrittenIsDoneWithout() throws Exception {
    // Permissions would not stop an administrator, but a file in the folder's place does.
    Files.writeString(cache, "");

    assertThat(java(Probe.class.getName()).expect(0).out()).contains("cache: false");

    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void aRefusedStudyUnpacksNothing() throws Exception {
    Folders.write(root, Map.of("audit.yaml", "units: {file: lost.csv}\nplans: {a: {column: a}}\n"));

    java(Main.class.getName(), "audit", ".", "--out", "out").expect(2);

    assertThat(cache).doesNotExist();
    assertThat(temporary).isEmptyDirectory();
  }

  private Map<Path, FileTime> cachedFiles() throws IOException {
    try (Stream<Path> tree = Files.walk(cache)) {
      return tree.filter(Files::isRegularFile)
          .collect(
              Collectors.toMap(
                  file -> file, file -> FileTime.fromMillis(file.toFile().lastModified())));
    }
  }

  private Command java(String... words) throws Exception {
    Stream<Object> launch =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Dplumbline.cache=" + cache,
            "-Djava.io.tmpdir=" + temporary,
            "-cp",
            System.getProperty("java.class.path"));
    return Shell.run(root, Map.of(), Stream.concat(launch, Stream.of(words)).toArray());
  }

  /** Halts, so that no shutdown hook can tidy the temporary folder. */
  static final class Probe {
    private Probe() {}

    public static void main(String[] arguments) {
      boolean loaded = Solvers.available();
      System.out.println(
          "cache: " + Files.isDirectory(Path.of(System.getProperty("plumbline.cache"))));
      Runtime.getRuntime().halt(loaded ? 0 : 1);
    }
  }
}
