package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.Plumbline;
import org.plumbline.model.Bundles;
import org.plumbline.model.Message;

/** Readers see titles and names. Ids, keys and advice are for the study's author. */
class ReaderWordingTest {
  private static final String STUDY_KEY = "\\b(units|sites|plans|travel|criteria|map)\\.[a-z]";

  @Test
  void aWarningNamesThePlanAndItsUnitsAndKeepsItsAdviceForTheMethod(@TempDir Path folder)
      throws IOException {
    Files.writeString(
        folder.resolve("units.csv"),
        "id,name,people,zone\nb1,Mill Lane,5,\nb2,High Street,900,Oak\n");
    Files.writeString(
        folder.resolve("audit.yaml"),
        "units: {file: units.csv, id: id, name: name, population: people}\nplans: {p7: {column: zone, title: The proposal}}\n");

    String report = Examples.text(Examples.report(Plumbline.audit(Plumbline.read(folder))));
    int advice = report.indexOf(Message.of("measures.advice").text());

    assertThat(report.substring(0, report.indexOf("Before you rely") + 200))
        .contains("“The proposal” gives no school to one area (5 people): Mill Lane.")
        .doesNotContain("p7", "b1")
        .doesNotContainPattern(STUDY_KEY);
    assertThat(report.substring(advice))
        .contains("The plan p7", "b1", "add from:", "give the full plan", "units.groups");
  }

  @Test
  void noWarningShowsAReaderAKeyOrAPlansId() {
    ResourceBundle readers = Bundles.holding("caution.", Locale.ROOT);
    for (String bundle : List.of("study.", "geography.", "format.")) {
      ResourceBundle authors = Bundles.holding(bundle, Locale.ROOT);
      for (String key : authors.keySet()) {
        if (key.endsWith(".advice")) {
          continue;
        }
        String shown =
            readers.containsKey("caution." + key)
                ? readers.getString("caution." + key)
                : authors.getString(key);
        assertThat(shown).as(key).doesNotContainPattern(STUDY_KEY).doesNotContain("he plan {");
      }
    }
  }

  @Test
  void everyReadersPatternHasAnOriginalAndWordsCleanly() {
    for (String key : Bundles.holding("caution.", Locale.ROOT).keySet()) {
      String original = key.substring("caution.".length());
      if (!original.startsWith("names.")) {
        assertThat(Bundles.holding(original, Locale.ROOT).keySet()).contains(original);
      }
      assertThat(Message.of(key, 2, 2, 2, 2).text()).as(key).doesNotContain("{", "}", "#");
    }
  }
}
