package org.plumbline.format.totals;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.format.ReaderFixture;
import org.plumbline.format.source.ReadRequest;
import org.plumbline.format.table.CellValue;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.ReaderNote;

class TotalRowsTest extends ReaderFixture {
  private static final int TRIALS = Integer.getInteger("plumbline.trials", 3000);
  private static final String COUNTY =
      "1,block,1399,36 / 2,block,863,7 / 3,block,379,41 / 4,block,86,31 / 9,county,2727,115";

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
      A 1,1,10,20 / A 2,1,10,20 / A Total,1,20,40 / E 1,2,30,5 / E 2,2,30,5 / E Total,2,60,10 => 4 7
      A 1,1,10,20 / A 2,1,10,20 / A yht.,1,20,40 / E 1,2,30,5 / E 2,2,30,5 / E yht.,2,60,10   => 4 7
      A,1,20,40 / A 1,1,10,20 / A 2,1,10,20 / E,2,60,10 / E 1,2,30,5 / E 2,2,30,5             => 2 5
      1,W,3,1 / 2,W,4,1 / ,W Total,7,2 / 3,E,5,0 / ,E Total,5,0 / ,Grand Total,12,2           => 4 6 7
      1,W,3,1 / 2,E,4,1 / 3,W,5,2 / 4,E,9,0 / W total,,8,3 / E total,,13,1                    => 6 7
      1,W,3,1 / 2,W,4,1 / 999,STATE TOTALS,7,2                                                => 4
      1,W,10,20 / 2,W,10,20 / 3,E,30,5 / 4,E,30,5 / 合計,,80,50                               => 6
      0,X,2727,115 / 1,W,1399,36 / 2,W,863,7 / 3,E,379,41 / 4,E,86,31                         => 2
      O 1,1,7,2 / O ogółem,1,7,2 / A 1,1,13,20 / A 2,1,11,27 / A ogółem,1,24,47 / E 1,2,31,5 / E 2,2,30,6 / E ogółem,2,61,11 / Razem,,92,60 => 3 6 9 10
      """)
  void leavesOutTotalsAndNamesTheirLines(String rows, String lines) {
    DataTable table = read(rows, ReadRequest.Selection.ALL);
    List<String> expected = List.of(lines.split(" "));
    assertThat(table.notes()).containsExactly(ReaderNote.of("rows-ignored", "a.csv", expected));
    assertThat(shown(table).split(" / "))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, rows.split(" / ").length + 1)
                .filter(line -> !expected.contains("" + line))
                .mapToObj(
                    line -> ("id,zone,a,b / " + rows).split(" / ", -1)[line - 1].replace(',', '|'))
                .toList());
  }

  @Test
  void keepsATotalThatTheStudyMayWant() {
    assertThat(read(COUNTY, ReadRequest.Selection.ALL).rows()).isEqualTo(4);
    assertThat(read(COUNTY, new ReadRequest.Selection(true, Map.of())).rows()).isEqualTo(5);
    assertThat(
            read(COUNTY, new ReadRequest.Selection(false, Map.of("Zone", List.of("County"))))
                .rows())
        .isEqualTo(5);
    assertThat(read("1,boys,3,1 / 1,girls,4,1 / 1,Total,7,2", ReadRequest.Selection.ALL).rows())
        .isEqualTo(3);
  }

  @Test
  void keepsADoubtfulTotalAndSaysSo() {
    DataTable table = read("1,W,31,20 / 2,W,40,17 / 3,E,71,37", ReadRequest.Selection.ALL);
    assertThat(table.rows()).isEqualTo(3);
    assertThat(notes(table)).containsExactly("possible-totals");
  }

  /** Small tables of small counts are where sums come about by chance. */
  @Test
  void honestTablesPassUntouched() {
    List<String> touched = new ArrayList<>();
    for (int seed = 0; seed < TRIALS; seed++) {
      Random random = new Random(seed * 7919L);
      int size = 3 + random.nextInt(seed % 10 == 0 ? 300 : 8);
      int most = new int[] {2, 4, 10, 30, 100, 2000}[random.nextInt(6)];
      DataTable table =
          table(counts(random, size, 1 + random.nextInt(4), most), random.nextBoolean());
      if (!table.notes().isEmpty()) {
        touched.add(seed + ": " + notes(table));
      }
    }
    // An exact sum does come about by chance, so a very long run may meet one.
    assertThat(touched).hasSizeLessThanOrEqualTo(TRIALS / 20_000);
  }

  @Test
  void subtotalsAreFoundByTheirSumsAlone() {
    for (int seed = 0; seed < TRIALS / 10; seed++) {
      Random random = new Random(seed * 7919L);
      List<int[]> rows = new ArrayList<>();
      int parts = 0;
      for (int groups = 1 + random.nextInt(6); groups > 0; groups--) {
        List<int[]> group = counts(random, 4 + random.nextInt(6), 3, 2000);
        int[] total =
            IntStream.range(0, 3)
                .map(at -> group.stream().mapToInt(row -> row[at]).sum())
                .toArray();
        parts += group.size();
        group.add(seed % 2 == 0 ? 0 : group.size(), total);
        rows.addAll(group);
      }
      assertThat(table(rows, false).rows()).as("seed %s", seed).isEqualTo(parts);
    }
  }

  /** Uniform or skewed counts, which may be round ones. */
  private static List<int[]> counts(Random random, int rows, int columns, int most) {
    int step = random.nextInt(4) == 0 ? 10 : 1;
    int power = 1 + random.nextInt(3);
    List<int[]> counts = new ArrayList<>();
    while (counts.size() < rows) {
      counts.add(
          random
              .doubles(columns)
              .mapToInt(share -> step * (int) ((most + 1) * Math.pow(share, power)))
              .toArray());
    }
    return counts;
  }

  private static DataTable table(List<int[]> rows, boolean withSumColumn) {
    DataTable table = new DataTable("a", "row");
    for (int[] row : rows) {
      table.addRow();
      table.set("id", CellValue.ofText("u" + table.rows()));
      IntStream.range(0, row.length)
          .forEach(at -> table.set("c" + at, CellValue.ofNumber(row[at])));
      if (withSumColumn) {
        table.set("all", CellValue.ofNumber(Arrays.stream(row).sum()));
      }
    }
    TotalRows.leaveOut(table, ReadRequest.ANY);
    return table;
  }

  private DataTable read(String rows, ReadRequest.Selection selection) {
    return read(
        "a.csv",
        ("id,zone,a,b\n" + rows.replace(" / ", "\n")).getBytes(StandardCharsets.UTF_8),
        new ReadRequest(Optional.empty(), Optional.of("id"), Optional.empty(), selection));
  }
}
