package org.plumbline.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import org.plumbline.synthetic.Generator;

/** Where benchmarks keep their studies and reports. */
final class Scratch {
  private static final Path ROOT = Path.of("target/benchmarks").toAbsolutePath();

  private Scratch() {}

  static Path folder(String name) {
    return ROOT.resolve(name);
  }

  /** Writes an invented town, and returns its folder. */
  static Path town(int blocks, int schools) throws IOException {
    Path folder = folder("town-" + blocks + "-" + schools);
    Generator.writeSchools(blocks, schools, 1, folder);
    return folder;
  }
}
