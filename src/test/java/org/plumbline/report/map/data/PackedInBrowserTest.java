package org.plumbline.report.map.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.plumbline.browser.Browser;
import org.plumbline.report.html.BrowserFiles;

/** What Java packs, the browser's own code must unpack. */
class PackedInBrowserTest {
  private static final String LOADED = BrowserFiles.script("packed").replaceFirst("}$", "");

  @Test
  void numbersAndNamesSurvive() {
    Random random = new Random(1);
    long[] base = random.longs(500, -5, 1L << 40).toArray();
    long[] near =
        Arrays.stream(base).map(each -> random.nextInt(9) == 0 ? each - 7 : each).toArray();
    List<long[]> columns =
        List.of(
            new long[0],
            new long[3000],
            new long[] {-1, 0, 22, 23, -23, 0},
            LongStream.range(9000, 9100).toArray(),
            base,
            near);
    List<String> names =
        List.of(
            "",
            "007",
            "7",
            "Oak 12",
            "Oak 012",
            "999999999999999",
            "0",
            "170310101001000",
            "12345678901234567890",
            "٣",
            "a\"\\</b> 1");

    try (Browser browser = new Browser()) {
      for (long[] column : columns) {
        assertThat(
                call(
                    browser,
                    "Array.from(unpack(arguments[0], arguments[1]), String)",
                    PackedIntegers.against(base, column),
                    Arrays.stream(base).boxed().toList()))
            .isEqualTo(Arrays.stream(column).mapToObj(Long::toString).toList());
      }
      assertThat(
              call(
                  browser,
                  "unpackNames(JSON.parse(arguments[0]))",
                  PackedNames.of(names).toString()))
          .isEqualTo(names);
    }
  }

  private static Object call(Browser browser, String expression, Object... arguments) {
    return browser.run(
        LOADED + "const { unpack, unpackNames } = modules.packed; return " + expression + "}",
        arguments);
  }
}
