package org.plumbline.format.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.format.BinaryEncoders;
import org.plumbline.format.Layer;
import org.plumbline.format.ReaderFixture;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellText;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.ReaderNote;

class DelimitedReaderTest extends ReaderFixture {
  private static final String CLEAN = "id|name|n / 01|Oak|5 / 02|Elm|7";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name,n\n01,Oak,5\n02,Elm,7",
        "id,name,n\r01,Oak,5\r02,Elm,7\r\u001a",
        "sep=;\nid;name;n\n01;Oak;5\n02;Elm;7\n",
        " id , name ,n\n01, \"Oak\" ,5\u00a0\n=\"02\",Elm,7\n",
        "Pupils by block, 2020\n\nid,name,n\n\n01,Oak,5\n,,\n02,Elm,7\n\n",
        "Pupils,,\nAs of May,Draft,Office\nid,name,n\n01,Oak,5\nid,name,n\n02,Elm,7\n"
      })
  void findsTheTable(String text) {
    DataTable table = read("a.csv", text.getBytes(StandardCharsets.UTF_8), expecting("ID"));
    assertThat(shown(table)).isEqualTo(CLEAN);
    assertThat(table.notes()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Total,,12",
        ",Grand total,12",
        ",,12",
        "All blocks,,12",
        "Source: the district",
        "* Under ten,,",
        "```",
        "\nNote: counts, not shares"
      })
  void leavesOutTotalsAndFootnotesAndSaysSo(String ending) {
    DataTable table = read("a.csv", "id,name,n\n01,Oak,5\n02,Elm,7\n" + ending);
    assertThat(shown(table)).isEqualTo(CLEAN);
    assertThat(notes(table)).containsExactly("rows-ignored");
  }

  @Test
  void keepsRowsThatOnlyResembleTotals() {
    assertThat(read("a.csv", "id,n\n1,5\n2,7\n3,12").rows()).isEqualTo(3);
    assertThat(read("a.csv", "id,n\nOak,5\nElm,7\nAll Saints,9").rows()).isEqualTo(3);
    byte[] categories =
        "grade,id,n\nTotal,1,5\nTotal,2,7\nTotal,3,12".getBytes(StandardCharsets.UTF_8);
    assertThat(read("a.csv", categories, expecting("id")).rows()).isEqualTo(3);
  }

  @Test
  void passesOverTheCensusBureausSecondHeader() {
    assertThat(shown(read("a.csv", "GEO_ID,P1_001N\nGeography,!!Total\n1000000US17,4")))
        .isEqualTo("GEO_ID|P1_001N / 1000000US17|4");
  }

  @Test
  void guessesACodePageAloudUnlessItIsGiven() {
    Charset polish = Charset.forName("windows-1250");
    byte[] bytes = "id,name\n1,Łódź".getBytes(polish);
    assertThat(notes(read("a.csv", bytes))).containsExactly("encoding-guessed");
    DataTable told =
        read(
            "a.csv",
            bytes,
            new ReadRequest(Optional.empty(), Optional.empty(), CellText.charset("1250")));
    assertThat(shown(told)).isEqualTo("id|name / 1|Łódź");
    assertThat(told.notes()).isEmpty();
  }

  @Test
  void oneStrayByteSpoilsNoOtherLetter() {
    byte[] bytes = "id,name\n1,São João é\n2,x?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xE9;
    DataTable table = read("a.csv", bytes);
    assertThat(shown(table)).isEqualTo("id|name / 1|São João é / 2|x\uFFFD");
    assertThat(notes(table)).containsExactly("stray-bytes");
  }

  @Test
  void takesATablesCodePageFromItsSidecar() throws IOException {
    Files.writeString(folder.resolve("a.cpg"), "ANSI 1251");
    Layer layer = new Layer(List.of("id"), List.of(List.of("Київ")), List.of());
    assertThat(shown(read("a.dbf", BinaryEncoders.dbf(layer, Charset.forName("windows-1251")))))
        .isEqualTo("id / Київ");
  }

  @Test
  void refusesCellsThatHaveSlipped() {
    assertRefused(() -> read("a.csv", "id,n\n1,5\n2,1,200\n3,4"), "a.csv, line 3", "Put quotes");
    assertRefused(() -> read("a.csv", "id,n\n1,\"5\n2,7\n"), "a.csv, line 2", "never closes");
  }

  @Test
  void saysWhatAFileIsWhenItIsNoTable() {
    assertRefused(() -> read("a.csv", ""), "empty");
    assertRefused(() -> read("a.zip", "\n<!DOCTYPE html><p>Sign in"), "web page");
    assertRefused(
        () -> read("a.xls", new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}),
        "Save it as .xlsx");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"", " \" ", "\"\"\"\"", "〃"})
  void aDittoMarkRepeatsTheCellAbove(String mark) {
    for (String end : List.of("\n", "\r\n")) {
      DataTable table =
          read(
              "a.csv",
              "id,a,b\n1,\"x, y\",z\n2,@,@\n3,w,@\n4,@,v\n5,u,@"
                  .replace("@", mark)
                  .replace("\n", end));
      assertThat(shown(table)).isEqualTo("id|a|b / 1|x, y|z / 2|x, y|z / 3|w|z / 4|w|v / 5|u|v");
      assertThat(notes(table)).containsExactly("ditto-marks", "ditto-marks");
    }
  }

  @Test
  void quotedCellsThatResembleDittosAreKept() {
    DataTable table =
        read(
            "a.csv",
            "id,a,b\n1,\",\",z\n2,x,\"\nOak, Elm, Ash\"\n3,\", y\",\"one\ntwo\"\n4,a,b\n5,a,b");
    assertThat(shown(table))
        .isEqualTo("id|a|b / 1|,|z / 2|x|Oak, Elm, Ash / 3|, y|one\ntwo / 4|a|b / 5|a|b");
  }

  @Test
  void warnsOfRowsBetweenStrayQuotationMarks() {
    assertThat(read("a.csv", "id,name,n\n1,\"Oak,5\n2,Elm,7\n3,Ash\",9\n4,Yew,1").notes())
        .containsExactly(ReaderNote.of("rows-in-quotes", "a.csv", List.of("2")));
    assertThat(read("a.csv", "id,name,n\n1,\"Oak St\nTown, CO\",5\n2,Elm,7").notes()).isEmpty();
  }
}
