package org.plumbline.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.format.table.DataTable;

class RoundTripTest extends ReaderFixture {
  @ParameterizedTest
  @EnumSource
  void readsWhatWasWritten(Encoded format) {
    for (int seed = 0; seed < 40; seed++) {
      Layer layer = Layer.random(seed);
      DataTable table = read(format.file, format.bytes(layer));
      assertThat(table.columnNames()).as("seed %s", seed).isEqualTo(layer.header());
      assertThat(cells(table)).as("seed %s", seed).isEqualTo(layer.rows());
      for (int row = 0; format.hasShapes() && row < table.rows(); row++) {
        assertThat(table.shape(row).norm().toText())
            .as("seed %s", seed)
            .isEqualTo(layer.shapes().get(row).norm().toText());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"SHAPEFILE", "GZIP"})
  void readsTheSameFromInsideAZip(Encoded format) {
    Layer layer = Layer.random(1);
    byte[] readme = "Read me".getBytes(StandardCharsets.UTF_8);
    Map<String, byte[]> members =
        Map.of(
            "../data/" + format.file,
            format.bytes(layer),
            "__MACOSX/._" + format.file,
            readme,
            "notes.pdf",
            readme);
    assertThat(cells(read("a.zip", BinaryEncoders.zip(members)))).isEqualTo(layer.rows());
    assertThat(folder.resolveSibling("data")).doesNotExist();
  }
}
