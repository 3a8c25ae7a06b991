package org.plumbline.format.shapefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plumbline.format.BinaryEncoders;
import org.plumbline.format.Layer;
import org.plumbline.format.ReaderFixture;
import org.plumbline.format.table.DataTable;

class ShapeIndexTest extends ReaderFixture {
  private final Layer layer =
      new Layer(
          List.of("id"),
          List.of(List.of("a"), List.of("b")),
          List.of(Layer.box(0, 0, 1), Layer.box(5, 0, 1)));
  private final Map<String, byte[]> members = BinaryEncoders.shapefile("a", layer);
  private final int recordBytes = (members.get("a.shp").length - 100) / 2;

  @Test
  void followsAShapeThatWasMovedToTheEnd() {
    members.put(
        "a.shp",
        BinaryEncoders.shp(
            new Layer(
                List.of("id"),
                List.of(List.of("a"), List.of("b"), List.of("a")),
                List.of(Layer.box(0, 0, 1), Layer.box(5, 0, 1), Layer.box(9, 0, 1)))));
    assertThat(westEdges(100 + 2 * recordBytes, 100 + recordBytes)).containsExactly(9.0, 5.0);
  }

  @Test
  void passesOverAnIndexThatDoesNotFit() {
    assertThat(westEdges(100, 104 + recordBytes)).containsExactly(0.0, 5.0);
    assertThat(westEdges(100, 100_000)).containsExactly(0.0, 5.0);
    assertThat(westEdges(100 + recordBytes)).containsExactly(0.0, 5.0);
  }

  private List<Double> westEdges(int... offsets) {
    ByteBuffer index = ByteBuffer.allocate(100 + 8 * offsets.length).position(100);
    for (int offset : offsets) {
      index.putInt(offset / 2).putInt((recordBytes - 8) / 2);
    }
    members.put("a.shx", index.array());
    DataTable table = read("a.zip", BinaryEncoders.zip(members));
    return List.of(
        table.shape(0).getEnvelopeInternal().getMinX(),
        table.shape(1).getEnvelopeInternal().getMinX());
  }
}
