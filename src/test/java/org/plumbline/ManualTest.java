package org.plumbline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.testing.Command;

/** Keeps the manual's links and lists in step with the product. */
class ManualTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
  private static final Path README = Path.of("README.md");

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page :
        Stream.concat(pages().stream(), Stream.of(README, Path.of("inputs/README.md"))).toList()) {
      for (var link :
          LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`]*`", ""))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        if (!Files.exists(target)
            || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
          broken.add(page + ": " + link.group());
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void readmeListsEveryPage() throws IOException {
    assertThat(Files.readString(README))
        .contains(
            pages().stream().map(page -> "(" + page.toString().replace('\\', '/') + ")").toList());
  }

  @Test
  void everyCommandAndFlagIsDocumented() throws IOException {
    String page = Files.readString(Path.of("docs/commands.md"));
    for (String command : List.of("audit", "check", "init", "verify", "site")) {
      String help = Command.run(command, "--help").expect(0).out();
      assertThat(page)
          .contains("`" + command + " ")
          .contains(
              Pattern.compile("--[a-z-]+")
                  .matcher(help)
                  .results()
                  .map(flag -> "`" + flag.group())
                  .toList());
    }
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replace(' ', '-'))
        .toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> tree = Files.walk(Path.of("docs"))) {
      return tree.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }
}
