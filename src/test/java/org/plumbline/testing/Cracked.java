package org.plumbline.testing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.model.StudyKind;

/** Elections in which one side would win a district of its own, and is spread over several. */
public final class Cracked {
  public static final int SIDE = 6;
  public static final int UNITS = SIDE * SIDE;

  private Cracked() {}

  /** Three districts on a square grid, each a pair of columns. */
  public static int[] stripes() {
    return IntStream.range(0, UNITS).map(unit -> unit % SIDE / 2).toArray();
  }

  /** Party A lives in the top two rows, and loses all three {@link #stripes}. */
  public static TestStudy town() {
    double[] first =
        IntStream.range(0, UNITS).mapToDouble(unit -> unit < 2 * SIDE ? 9 : 2).toArray();
    return TestStudy.assigning(stripes())
        .kind(StudyKind.ELECTIONS)
        .grid(SIDE)
        .party("A", first)
        .party("B", Arrays.stream(first).map(votes -> 10 - votes).toArray());
  }

  /** Blue holds the middle of a line of six units, and loses both halves by 13 to 17. */
  public static TestStudy line() {
    return TestStudy.assigning(0, 0, 0, 1, 1, 1)
        .kind(StudyKind.ELECTIONS)
        .corridor(false)
        .party("Blue", 0, 4, 9, 9, 4, 0)
        .party("Red", 10, 6, 1, 1, 6, 10);
  }
}
