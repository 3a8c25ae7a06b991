package org.plumbline.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.format.table.DataTable;
import org.plumbline.format.table.NumberColumn;

/** A damaged file is read or refused. The timeout only turns a hang into a failure. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamageTest extends ReaderFixture {
  private static final int TRIALS = Integer.getInteger("plumbline.trials", 150);

  @ParameterizedTest
  @EnumSource
  void corruptedFileIsReadOrRefused(Encoded format) {
    for (int seed = 0; seed < TRIALS; seed++) {
      readOrRefuse(format.file, Damage.to(format.bytes(Layer.random(seed)), seed), seed);
    }
  }

  /** The archive is sound, so that its checksum does not shield the reader inside. */
  @Test
  void corruptedMemberIsReadOrRefused() {
    for (int seed = 0; seed < 4 * TRIALS; seed++) {
      Layer layer = Layer.random(seed);
      Map<String, byte[]> members =
          seed % 2 == 0
              ? BinaryEncoders.shapefile("a", layer)
              : new Workbook().sheet("a", "visible", layer.withHeader()).members();
      String victim = List.copyOf(members.keySet()).get(seed / 2 % members.size());
      members.put(victim, Damage.to(members.get(victim), seed));
      readOrRefuse("a.zip", BinaryEncoders.zip(members), seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GZIP", "DBF", "XLSX", "GRAPH", "GEOJSON", "TOPOJSON", "KML", "SHAPEFILE"})
  void fileCutShortIsRefused(Encoded format) {
    byte[] whole = format.bytes(Layer.random(3));
    for (int length = 4; length < whole.length - 1; length += 13) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertRefused(() -> read(format.file, cut), "a.");
    }
  }

  @Test
  void shapesAndRecordsMustBeEquallyMany() {
    Layer few = new Layer(List.of("id"), List.of(List.of("1")), List.of(Layer.box(0, 0, 1)));
    Map<String, byte[]> members = BinaryEncoders.shapefile("a", Layer.random(1));
    members.put("a.shp", BinaryEncoders.shp(few));
    assertRefused(() -> read("a.zip", BinaryEncoders.zip(members)), "fewer shapes");
    members.putAll(BinaryEncoders.shapefile("a", few));
    members.put("a.shp", BinaryEncoders.shp(Layer.random(1)));
    assertRefused(() -> read("a.zip", BinaryEncoders.zip(members)), "more shapes");
  }

  private void readOrRefuse(String name, byte[] bytes, int seed) {
    try {
      DataTable table = read(name, bytes);
      table
          .columns()
          .forEach(
              column ->
                  IntStream.range(0, table.rows()).forEach(NumberColumn.of(table, column)::at));
    } catch (InputException refusal) {
      assertThat(refusal).as("seed %s", seed).hasMessageStartingWith("a.");
    } catch (RuntimeException crash) {
      throw new AssertionError("seed " + seed, crash);
    }
  }
}
