package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.audit.Criteria;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.text.Words;

/** Holds the pages' code and templates against their bundles, in both directions. */
class BundlesTest {
  /** The starts of the pages' keys: whole bundles, and a section of each criterion's. */
  private static final List<String> SECTIONS =
      Stream.concat(
              Stream.of(
                  "report",
                  "opening",
                  "chart",
                  "plan",
                  "yardstick",
                  "companion",
                  "capacity",
                  "movers",
                  "votes",
                  "complaint",
                  "method",
                  "site"),
              findingSections())
          .toList();

  private static final Pattern KEY =
      Pattern.compile("(?:\"|#\\{\\|?)((?:" + String.join("|", SECTIONS) + ")\\.[\\w.-]*)");
  private static final Pattern FOR_A_KIND = Pattern.compile("\\.(schools|funding|elections)$");
  private static final List<String> FIXED_WORDING =
      List.of("name", "question", "figure", "meaning", "standard", "effects", "limits", "source");

  private final Properties patterns = new Properties();
  private final Set<String> named = new TreeSet<>();
  private final Set<String> prefixes = new TreeSet<>();

  BundlesTest() throws IOException {
    for (String section : SECTIONS) {
      String bundle = section.replaceFirst("[.].*", "");
      try (var in =
          Files.newBufferedReader(Path.of("src/main/resources/messages", bundle + ".properties"))) {
        patterns.load(in);
      }
    }
    patterns
        .keySet()
        .removeIf(
            key ->
                SECTIONS.stream().noneMatch(section -> key.toString().startsWith(section + ".")));
    for (String folder : List.of("src/main/java/org/plumbline/report/page", "templates")) {
      try (Stream<Path> files = Files.walk(Path.of(folder))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          collectKeys(Files.readString(file));
        }
      }
    }
    collectKeys(
        Files.readString(Path.of("src/main/java/org/plumbline/model/MessageFormatter.java")));
    for (String section : findingSections().toList()) {
      FIXED_WORDING.forEach(part -> named.add(section + "." + part));
    }
    for (String pattern : patterns.values().toArray(String[]::new)) {
      Pattern.compile("(?<!=[0-9]|other)\\{([A-Za-z]+)[,}]")
          .matcher(pattern)
          .results()
          .forEach(noun -> named.add("report.noun." + noun.group(1).toLowerCase(Locale.ROOT)));
    }
    prefixes.remove("report.noun.");
  }

  private static Stream<String> findingSections() {
    return Criteria.all().stream()
        .map(
            criterion ->
                criterion.getClass().getPackageName().replaceFirst(".*[.]", "") + ".finding");
  }

  /** A key that stops at a dot or a hyphen is finished at run time. */
  private void collectKeys(String source) {
    for (Matcher key = KEY.matcher(source); key.find(); ) {
      String name = key.group(1);
      if (!name.endsWith(".css")) {
        (name.endsWith(".") || name.endsWith("-") ? prefixes : named).add(name);
      }
    }
  }

  @Test
  void everyKeyThatIsUsedExists() {
    assertThat(patterns.stringPropertyNames()).containsAll(named);
    assertThat(prefixes)
        .allMatch(
            prefix -> patterns.stringPropertyNames().stream().anyMatch(k -> k.startsWith(prefix)));
  }

  @Test
  void everyKeyIsUsed() {
    assertThat(new TreeSet<>(patterns.stringPropertyNames()))
        .filteredOn(key -> !named.contains(key.replaceFirst("-brief$", "")))
        .filteredOn(key -> !named.contains(FOR_A_KIND.matcher(key).replaceFirst("")))
        .filteredOn(key -> prefixes.stream().noneMatch(key::startsWith))
        .isEmpty();
  }

  @Test
  void everyPatternWordsCleanlyForEveryKind() {
    for (StudyKind kind : StudyKind.values()) {
      Words words = new Words(Locale.ROOT, kind, true);
      for (String key : patterns.stringPropertyNames()) {
        assertThat(patterns.getProperty(key)).as("it can quote a brace").doesNotContain("'");
        for (int number = 0; number <= 2; number++) {
          assertThat(words.say(key, number, number, number, number, number, number))
              .as(key)
              .doesNotContain("{", "}", "[", "|", "#")
              .doesNotContainPattern("\\b(a area|an unit)");
        }
      }
    }
  }
}
