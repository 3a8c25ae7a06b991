package org.plumbline.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.format.BinaryEncoders;
import org.plumbline.format.ReaderFixture;
import org.plumbline.format.Workbook;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberColumn;

class XlsxReaderTest extends ReaderFixture {
  private static final List<List<String>> DATA = List.of(List.of("id", "n"), List.of("a", "1"));
  private static final List<List<String>> OTHER =
      List.of(List.of("school", "seats"), List.of("x", "9"));

  static Stream<Arguments> storedCells() {
    return Stream.of(
        Arguments.of(Workbook.number("170310101001000", ""), "170310101001000"),
        Arguments.of(Workbook.number("1.70310101001E+14", ""), "170310101001000"),
        Arguments.of(Workbook.number("1.1000000000000001", ""), "1.1"),
        Arguments.of(Workbook.number("0.855", Workbook.PERCENT), "85.5%"),
        Arguments.of(Workbook.number("43831", Workbook.DATE), "2020-01-01"),
        Arguments.of(Workbook.number("601", Workbook.FIVE_DIGITS), "00601"),
        Arguments.of(Workbook.number("1200.25", Workbook.DOLLARS), "1200.25"),
        Arguments.of("<c ><f>1+2</f><v>3</v></c>", "3"),
        Arguments.of("<c ><f>1+2</f></c>", ""),
        Arguments.of("<c t=\"str\"><f>A1</f><v>007</v></c>", "007"),
        Arguments.of("<c t=\"e\"><f>NA()</f><v>#N/A</v></c>", "#N/A"),
        Arguments.of("<c t=\"inlineStr\"><is><t>Oak</t></is></c>", "Oak"));
  }

  @ParameterizedTest
  @MethodSource("storedCells")
  void readsACellAsItsAuthorSeesIt(String stored, String seen) {
    byte[] file =
        new Workbook()
            .sheet("a", "visible", List.of(List.of("id", "n"), List.of("1", stored)))
            .bytes();
    assertThat(read("a.xlsx", file).columns().get(1).cell(0)).isEqualTo(seen);
  }

  @Test
  void passesOverEmptyAndHiddenSheets() {
    byte[] file =
        new Workbook()
            .sheet("Old", "hidden", OTHER)
            .sheet("Blank", "visible", List.of())
            .sheet("Data", "visible", DATA)
            .bytes();
    assertThat(shown(read("a.xlsx", file))).isEqualTo("id|n / a|1");
    assertThat(shown(read("a.xlsx", file, layer("old")))).isEqualTo("school|seats / x|9");
  }

  @Test
  void takesTheOneSheetWithTheExpectedColumnOrElseAsks() {
    Workbook book =
        new Workbook().sheet("Schools", "visible", OTHER).sheet("2020", "visible", DATA);
    assertThat(shown(read("a.xlsx", book.bytes(), expecting("id")))).isEqualTo("id|n / a|1");
    book.sheet("2021", "visible", DATA);
    assertRefused(
        () -> read("a.xlsx", book.bytes(), expecting("id")), "set `layer` to one of: 2020, 2021");
  }

  @Test
  void followsNoExternalEntity() throws IOException {
    Path outside = Files.writeString(folder.resolve("outside.txt"), "leaked");
    Map<String, byte[]> members = new Workbook().sheet("a", "visible", DATA).members();
    String strings = new String(members.get("xl/sharedStrings.xml"), StandardCharsets.UTF_8);
    String entity = "<!DOCTYPE sst [<!ENTITY e SYSTEM \"" + outside.toUri() + "\">]>";
    members.put(
        "xl/sharedStrings.xml",
        (entity + strings.replace(">a<", ">&e;<")).getBytes(StandardCharsets.UTF_8));
    assertRefused(() -> read("a.xlsx", BinaryEncoders.zip(members)), "a.xlsx", "cannot be read");
  }

  @Test
  void aMergedCellNamesEachOfItsRowsButCountsOnce() {
    DataTable table =
        read(
            "a.xlsx",
            merged(
                List.of(
                    List.of("id", "zone", "n"),
                    List.of("a", "1", "9"),
                    List.of("b"),
                    List.of("c", "2", "4"),
                    List.of("d", "", "5")),
                "B2:B3",
                "C2:C3"));
    assertThat(shown(table)).isEqualTo("id|zone|n / a|1|9 / b|1|9 / c|2|4 / d||5");
    NumberColumn counts = NumberColumn.of(table, table.columns().get(2));
    assertThat(counts.at(0)).isEqualTo(9);
    assertThat(counts.at(1)).isNaN();
  }

  @Test
  void readsAHeaderOfTwoMergedRows() {
    byte[] file =
        merged(
            List.of(
                List.of("id", "Pupils", "", "zone"),
                List.of("", "a", "b"),
                List.of("u", "1", "2", "W")),
            "A1:A2",
            "B1:C1",
            "D1:D2");
    assertThat(shown(read("a.xlsx", file, expecting("id")))).isEqualTo("id|a|b|zone / u|1|2|W");
    assertThat(shown(read("a.xlsx", file))).isEqualTo("id|a|b|zone / u|1|2|W");
  }

  @Test
  void readsAStrictWorkbookAndItsDates() {
    Map<String, byte[]> members =
        new Workbook()
            .sheet(
                "a",
                "visible",
                List.of(
                    List.of("id", "day"), List.of("é", Workbook.number("2020-01-31", "t=\"d\""))))
            .members();
    members.replaceAll(
        (name, xml) ->
            new String(xml, StandardCharsets.UTF_8)
                .replaceAll("schemas.openxmlformats.org/(\\w+)/2006", "purl.oclc.org/ooxml/$1")
                .getBytes(StandardCharsets.UTF_8));
    assertThat(shown(read("a.xlsx", BinaryEncoders.zip(members))))
        .isEqualTo("id|day / é|2020-01-31");
  }

  private static byte[] merged(List<List<String>> rows, String... ranges) {
    Map<String, byte[]> members = new Workbook().sheet("a", "visible", rows).members();
    String merges =
        "<mergeCells><mergeCell ref=\""
            + String.join("\"/><mergeCell ref=\"", ranges)
            + "\"/></mergeCells>";
    members.replaceAll(
        (name, xml) ->
            new String(xml, StandardCharsets.UTF_8)
                .replace("</sheetData>", "</sheetData>" + merges)
                .getBytes(StandardCharsets.UTF_8));
    return BinaryEncoders.zip(members);
  }
}
