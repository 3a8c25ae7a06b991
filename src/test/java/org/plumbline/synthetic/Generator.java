package org.plumbline.synthetic;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;

/** Writes the invented studies. */
public final class Generator {
  private static final int FEWEST_BLOCKS = 100;
  private static final String USAGE =
      """
      Usage: Generator FOLDER                      the sample studies, each in a folder of its own
             Generator UNITS SCHOOLS SEED FOLDER   one schools study of that size
      """;

  private Generator() {}

  public static void main(String[] args) throws IOException {
    switch (args.length) {
      case 1 -> writeSamples(Path.of(args[0]));
      case 4 ->
          writeSchools(
              Integer.parseInt(args[0]),
              Integer.parseInt(args[1]),
              Long.parseLong(args[2]),
              Path.of(args[3]));
      default -> {
        System.err.print(USAGE);
        System.exit(2);
      }
    }
  }

  static void writeSamples(Path inputs) throws IOException {
    new SchoolsStudy(1200, 14, Set.of(7), 1).write(new StudyFolder(inputs.resolve("riverton")));
    new FundingStudy(2).write(new StudyFolder(inputs.resolve("tamarack-county")));
    new ElectionsStudy(1812).write(new StudyFolder(inputs.resolve("westmere")));
  }

  /** Writes a town like Riverton in which no school closes, in time near-linear in its blocks. */
  public static void writeSchools(int units, int schools, long seed, Path folder)
      throws IOException {
    int mostSchools = Math.min(PlaceNames.MOST, units / 10);
    if (units < FEWEST_BLOCKS || schools < 2 || schools > mostSchools) {
      throw new IllegalArgumentException(
          "Ask for at least %s units, and for 2 to %s schools with ten units or more to each"
              .formatted(FEWEST_BLOCKS, PlaceNames.MOST));
    }
    new SchoolsStudy(units, schools, Set.of(), seed).write(new StudyFolder(folder));
  }
}
