package org.plumbline.format.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.format.ReaderFixture;

class NumberColumnTest extends ReaderFixture {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      1,234 & 12 & 1,234,567.5   => 1234 12 1234567.5
      1.234 & 12,5 & 1.234.567   => 1234 12.5 1234567
      1 234 & 1'234.5 & 1,23,456 => 1234 1234.5 123456
      $1,200.50 & 85% & 7 €      => 1200.5 85 7
      −3 & (4) & +5 & 1.5E+3     => -3 -4 5 1500
      １２ & －３．５ => 12 -3.5
      0.125 & 1.250              => 0.125 1.25
      * & <10 & N/A & † & - & 5+ & 1-4 & 12a & Infinity & 0x10 & 1d => NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN
      1.5 & 2.5 & 3,5            => 1.5 2.5 NaN
      """)
  void readsNumbersAsPeopleWriteThem(String cells, String expected) {
    DataTable table = read("a.txt", "n|id\n" + cells.replace(" & ", "|x\n") + "|x");
    NumberColumn numbers = NumberColumn.of(table, table.columns().get(0));
    assertThat(IntStream.range(0, table.rows()).mapToObj(numbers::at))
        .isEqualTo(Arrays.stream(expected.split(" ")).map(Double::valueOf).toList());
    assertThat(numbers.doubt()).isEmpty();
  }

  @Test
  void otherColumnsSettleAnAmbiguousOne() {
    DataTable table = read("a.csv", "n;share\n1.234;0,5\n2.500;0,25");
    NumberColumn numbers = NumberColumn.of(table, table.columns().get(0));
    assertThat(numbers.at(0)).isEqualTo(1234);
    assertThat(numbers.doubt()).isEmpty();
  }

  @Test
  void saysSoWhenNothingSettlesIt() {
    DataTable table = read("a.csv", "n;id\n1.234;a\n870;b");
    NumberColumn numbers = NumberColumn.of(table, table.columns().get(0));
    assertThat(numbers.at(0)).isEqualTo(1234);
    assertThat(numbers.doubt().map(ReaderNote::code)).contains("read-as-thousands");
  }

  @Test
  void storedNumberIsNeverAmbiguous() {
    DataTable table =
        read("a.json", "[{\"n\": 1.234, \"text\": \"0,5\"}, {\"n\": 870, \"text\": \"2,5\"}]");
    assertThat(NumberColumn.of(table, table.columns().get(0)).at(0)).isEqualTo(1.234);
  }

  @ParameterizedTest
  @ValueSource(strings = {" -   ", " - ", " $-   ", "$ -", " -   € ", "\" -   \""})
  void accountingDashIsZeroWithAWarning(String dash) {
    DataTable table = read("a.csv", "n,id\n5,a\n" + dash + ",b");
    NumberColumn numbers = NumberColumn.of(table, table.columns().get(0));
    assertThat(numbers.at(1)).isZero();
    assertThat(numbers.doubt().map(ReaderNote::code)).contains("dash-as-zero");
  }

  @ParameterizedTest
  @CsvSource({"0.6125, true", "1, true", "61.25, false", "0.6%, false", "0, false"})
  void warnsOfAFractionAmongPercentages(String cell, boolean warns) {
    DataTable table = read("a.csv", "n,id\n85.5%,a\n" + cell + ",b\n40.1%,c");
    assertThat(NumberColumn.of(table, table.columns().get(0)).doubt())
        .isEqualTo(
            Optional.of(ReaderNote.of("mixed-percentages", "a.csv", "n", cell, "85.5%"))
                .filter(note -> warns));
  }
}
