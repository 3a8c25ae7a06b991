package org.plumbline.report.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void formulasStayTextAndNumbersStayNumbers() {
    Csv csv = new Csv(List.of("a", "b", "c", "d", "e", "f", "g"));
    csv.row(List.of("=SUM(A1)", "'@x", "O'Hare, west", "007", -2.5, 1e-7, 300.0));

    assertThat(csv.text())
        .isEqualTo("a,b,c,d,e,f,g\n'=SUM(A1),''@x,\"O'Hare, west\",007,-2.5,0.0000001,300\n");
  }
}
