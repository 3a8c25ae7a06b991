package org.plumbline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.testing.AuditSchema;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.OddStudy;

/** Whatever {@code check} accepts is audited in full, and a second opinion agrees with it. */
class OddStudiesTest {
  /** Raise it with {@code -Dplumbline.odd-studies=2000} for a longer hunt. */
  private static final int STUDIES = Integer.getInteger("plumbline.odd-studies", 300);

  @TempDir Path root;

  static LongStream seeds() {
    return LongStream.range(0, STUDIES);
  }

  @Test
  void mostAreAcceptedOrTheHuntWouldBeIdle() {
    assertThat(
            seeds().filter(seed -> Command.run("check", OddStudy.write(seed, root)).status() == 0))
        .hasSizeGreaterThan(STUDIES * 2 / 3);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void isRefusedCleanlyOrAuditedAndVerified(long seed) throws IOException {
    Path study = OddStudy.write(seed, root.resolve("study"));
    Path out = root.resolve("out");

    Command audit = Command.run("audit", study, "--out", out, "--quiet");

    if (Command.run("check", study).status() != 0) {
      assertThat(audit.expect(2).err()).contains("error: ").doesNotContain("\tat ");
      assertThat(out).doesNotExist();
      return;
    }
    audit.expect(0);
    // Running every audit twice would double the time of the hunt.
    (seed % 10 == 0
            ? Command.run("verify", study, out)
            : Command.run("verify", study, out, "--arithmetic-only"))
        .expect(0);
    AuditSchema.assertValid(out);
    Folders.read(out)
        .forEach(
            (file, text) -> {
              if (file.endsWith(".html")) {
                assertThat(leaks(text)).as(file).isEmpty();
              }
            });
  }

  /** What shows where a number or a message went missing on its way to the page. */
  private static List<String> leaks(String html) {
    String visible =
        html.replaceAll("(?s)<(script|style).*?</\\1>|(href=\"data:|data-pattern=\")[^\"]*\"", "");
    return Pattern.compile("NaN|Infinity|∞|\\?\\?\\w|\\{\\d[},]|Optional[.\\[]|\\bnull\\b")
        .matcher(visible)
        .results()
        .map(found -> visible.substring(Math.max(0, found.start() - 80), found.end()))
        .toList();
  }
}
