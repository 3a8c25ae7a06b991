package org.plumbline.format.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.format.BinaryEncoders;
import org.plumbline.format.Formats;
import org.plumbline.format.Layer;
import org.plumbline.format.ReaderFixture;
import org.plumbline.format.yaml.YamlReader;

class InputLimitsTest extends ReaderFixture {
  @Test
  void refusesAnArchiveThatExpandsTooFar() {
    byte[] blanks = new byte[(int) InputLimits.FREE_EXPANSION_BYTES + 1];
    assertRefused(() -> read("a.gz", BinaryEncoders.gzip(blanks)), "a.gz", "300 times");
    assertRefused(
        () -> read("a.zip", BinaryEncoders.zip(Map.of("a.csv", blanks))), "a.zip", "300 times");
    byte[] workbook = BinaryEncoders.zip(Map.of("xl/sharedStrings.xml", blanks));
    assertRefused(
        () -> read("a.zip", BinaryEncoders.zip(Map.of("a.xlsx", workbook))),
        "a.zip/a.xlsx",
        "300 times");
  }

  @Test
  void refusesAnArchiveOfTooManyFiles() {
    Map<String, byte[]> members = new HashMap<>();
    IntStream.rangeClosed(0, InputLimits.ARCHIVE_ENTRIES)
        .forEach(member -> members.put(member + ".csv", new byte[0]));
    assertRefused(() -> read("a.zip", BinaryEncoders.zip(members)), "10,000 files");
  }

  @Test
  void refusesRowsTooWideOrTooLong() {
    assertRefused(() -> read("a.csv", "a,".repeat(InputLimits.COLUMNS + 1)), "16,384 columns");
    assertRefused(
        () -> read("a.csv", "a".repeat(InputLimits.ROW_CHARACTERS + 1)), "characters in a row");
  }

  @Test
  void refusesARecordCountBeforeReadingRecords() {
    byte[] table = BinaryEncoders.dbf(Layer.random(1), StandardCharsets.UTF_8);
    table[7] = 0x7F;
    assertRefused(() -> read("a.dbf", table), "50,000,000 rows");
  }

  @Test
  void refusesDeepNesting() {
    assertRefused(() -> read("a.json", "[".repeat(100_000)), "64 levels");
    assertRefused(() -> YamlReader.parse("[".repeat(100_000), "a.yaml"), "a.yaml", "64");
    assertRefused(() -> YamlReader.parse("a: &a [*a]", "a.yaml"), "64 levels");
  }

  @Test
  void refusesAliasesAndArcsThatMultiply() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    IntStream.range(0, 24)
        .forEach(
            level -> aliases.append("a%s: &a%1$s [*a%s, *a%2$s]%n".formatted(level + 1, level)));
    assertRefused(() -> YamlReader.parse(aliases.toString(), "a.yaml"), "over the limit");
    String topology =
        "{'arcs': [["
            + "[0,0],".repeat(2000)
            + "[1,1]]], 'objects': {'a': {'type': 'LineString', 'arcs': ["
            + "0,".repeat(2000)
            + "0]}}}";
    assertRefused(() -> read("a.json", topology.replace('\'', '"')), "beyond the limit");
  }

  @Test
  void refusesADocumentTooLong() throws IOException {
    Path notes = Files.write(folder.resolve("a.md"), new byte[InputLimits.DOCUMENT_BYTES + 1]);
    assertRefused(() -> Formats.document(notes, "a.md"), "16,777,216 bytes");
  }

  @Test
  void readsAMillionRows() {
    assertThat(read("a.csv", "id,n\n" + "12,3\n".repeat(1_000_000)).rows()).isEqualTo(1_000_000);
  }
}
