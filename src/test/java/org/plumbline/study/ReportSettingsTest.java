package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Settings;

class ReportSettingsTest extends TinyStudy {
  @Test
  void hasDefaults() {
    Settings settings = read().settings();
    assertThat(settings.change().ratio()).isEqualTo(1.25);
    assertThat(settings.report()).isEqualTo(Settings.Report.DEFAULT);
  }

  @Test
  void readsEveryKey() {
    edit(
        "audit.yaml",
        "plans:",
        """
        change: {ratio: 1.5}
        report:
          value-name: pass rate
          votes-name: President 2016
          currency: usd
          distances: Miles
          publisher: Parents' Council
          address: https://example.org/audit/
          date: 2027-01-14
          request: Keep Oak open.
        plans:""");
    Settings settings = read().settings();
    assertThat(settings.change().ratio()).isEqualTo(1.5);
    assertThat(settings.report())
        .isEqualTo(
            new Settings.Report(
                Optional.of("pass rate"),
                Optional.of("President 2016"),
                Optional.of("USD"),
                Settings.Distances.MILES,
                Optional.of("Parents' Council"),
                Optional.of(URI.create("https://example.org/audit/")),
                Optional.of(LocalDate.of(2027, 1, 14)),
                Optional.of("Keep Oak open.")));
  }

  @ParameterizedTest
  @CsvSource({
    "change.ratio, 0.8",
    "report.currency, dollars",
    "report.distances, feet",
    "report.date, 2027-02-30",
    "report.date, 1/14/2027",
    "report.address, javascript:alert(1)",
    "report.address, example.org"
  })
  void refusesAMalformedValue(String key, String value) {
    assertThat(problem(key + "=" + value)).contains(key, "\"" + value + "\" is not");
  }

  @ParameterizedTest
  @ValueSource(strings = {">", "- ", "1. ", "> - ", "**a "})
  void refusesNotesThatNestTooDeeply(String opening) {
    write("notes.md", opening.repeat(3) + "text" + " a**".repeat(3));
    assertThat(read("notes=./notes.md").notes()).contains("text");
    write("notes.md", opening.repeat(3000) + "text" + " a**".repeat(3000));
    assertThat(problem("notes=./notes.md")).contains("notes.md", "64 levels of nesting");
  }
}
