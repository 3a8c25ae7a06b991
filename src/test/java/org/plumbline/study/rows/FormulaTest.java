package org.plumbline.study.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.Plumbline;
import org.plumbline.format.InputException;
import org.plumbline.testing.Folders;

class FormulaTest {
  @TempDir Path folder;

  private double people(String header, String cells, String formula) {
    Folders.write(
        folder,
        Map.of(
            "units.csv",
            "id,zone,"
                + header
                + "\na,Oak,"
                + cells
                + "\nb,Elm,"
                + cells.replaceAll("[^,]*", "").replace(",", "9,")
                + "9\n",
            "audit.yaml",
            "units: {file: units.csv, population: '"
                + formula
                + "'}\nplans: {now: {column: zone}}\n"));
    return Plumbline.read(folder).units().people(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      all,pct          | 30,10     | all * pct / 100         | 3
      all,pct          | 30,10     | all - all * pct / 100   | 27
      all,part,k5      | 30,10,6   | k5 × part / all + part  | 12
      all,pct          | 30,10     | 0.5 * all               | 15
      all,pct          | 0,        | all * pct / 100         | 0
      all,part         | 0,0       | part * part / all       | 0
      a,b,a / b        | 6,3,50    | a / b                   | 50
      a,b * c,a + b,c  | 1,2,30,4  | a + b * c               | 3
      a - b,c,100      | 6,3,2     | a - b * c / 100         | 9
      """)
  void multipliesBeforeItAddsAndPrefersAColumnsName(
      String header, String cells, String formula, double people) {
    assertThat(people(header, cells, formula)).isEqualTo(people);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      5,0 | a / b     | divides by zero for a
      5,  | a * b     | missing
      5,1 | a / 0     | no column "0"
      5,1 | a + 2020  | no column "2020"
      5,1 | a * c     | no column "c"
      """)
  void refusesWhatHasNoValue(String cells, String formula, String message) {
    assertThatThrownBy(() -> people("a,b", cells, formula))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
