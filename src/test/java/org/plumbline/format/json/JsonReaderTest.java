package org.plumbline.format.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.format.ReaderFixture;
import org.plumbline.format.table.DataTable;

class JsonReaderTest extends ReaderFixture {
  private DataTable json(String singleQuoted) {
    return read("a.json", singleQuoted.replace('\'', '"'));
  }

  @Test
  void featuresMayDifferInTheirProperties() {
    assertThat(
            shown(
                json(
                    "{'features': [{'id': 7, 'properties': {'a': 1.0}}, {'properties': null}, {'properties': {'b': 'x', 'a': 2}}]}")))
        .isEqualTo("a|id|b / 1|7| / || / 2||x");
  }

  @Test
  void dropsHeightsAndClosesRings() {
    DataTable table =
        json(
            "{'type': 'Feature', 'geometry': {'type': 'Polygon', 'coordinates': [[[0,0,9],[1,0,9],[1,1,9]]]}}");
    assertThat(table.shape(0).toText()).isEqualTo("POLYGON ((0 0, 1 0, 1 1, 0 0))");
  }

  @Test
  void readsAMapServersAnswerUnlessItIsPartial() {
    String layer =
        "'spatialReference': {'wkid': 3435}, 'features': [{'attributes': {'id': 1}, 'geometry': {'rings': [[[0,0],[0,2],[2,2],[0,0]]]}}]}";
    assertThat(json("{" + layer).crs()).contains("3435");
    assertThat(json("{" + layer).shape(0).getArea()).isEqualTo(2);
    assertRefused(() -> json("{'exceededTransferLimit': true, " + layer), "only part of the layer");
  }

  @Test
  void readsTheCensusApisRowsAndARecordOnEachLine() {
    assertThat(shown(json("[['GEO_ID', 'P1'], ['01', '5'], ['02', null]]")))
        .isEqualTo("GEO_ID|P1 / 01|5 / 02|");
    assertThat(shown(read("a.ndjson", "{\"id\": 1}\n{\"id\": 2}\n"))).isEqualTo("id / 1 / 2");
  }

  @Test
  void readsAGraphsEdgesInEitherLayout() {
    String nodes = "{'nodes': [{'id': 5}, {'id': 9}], ";
    DataTable.Link link = new DataTable.Link(0, 1, 2.5);
    assertThat(json(nodes + "'adjacency': [[{'id': 9, 'shared_perim': 2.5}], []]}").links())
        .containsExactly(link);
    assertThat(json(nodes + "'links': [{'source': 5, 'target': 9, 'shared_perim': 2.5}]}").links())
        .containsExactly(link);
    assertRefused(() -> json(nodes + "'links': [{'source': 5, 'target': 6}]}"), "\"6\"");
  }

  @Test
  void asksWhichObjectOfATopology() {
    String topology = "{'arcs': [], 'objects': {'roads': {'type': null}, 'zones': {'type': null}}}";
    assertRefused(() -> json(topology), "roads, zones");
  }

  @Test
  void namesTheLineOfAFault() {
    assertRefused(
        () -> json("{'features': [\n{'properties': {'a': 1, 'a': 2}}]}"), "a.json", "line 2");
  }

  @Test
  void refusesOnePageOfALayer() {
    String page =
        "'links': [{'rel': 'next', 'href': 'items'}], 'features': [{'id': 1}, {'id': 2}]}";
    assertRefused(() -> json("{'numberMatched': 3, " + page), "has 3 features, and sent only 2");
    assertRefused(() -> json("{'totalFeatures': '3', " + page), "totalFeatures");
    assertThat(json("{'numberMatched': 2, " + page).notes()).isEmpty();
    assertThat(json(("{'numberMatched': 4, " + page).repeat(2)).rows()).isEqualTo(4);
  }

  @Test
  void warnsOfALinkToANextPage() {
    assertThat(
            notes(
                json(
                    "{'totalFeatures': 'unknown', 'links': [{'rel': 'next'}], 'features': [{'id': 1}]}")))
        .containsExactly("more-pages");
  }

  @Test
  void numbersDistrictsAsDistrictrShowsThem() {
    String plan = "{'assignment': {'a': [0], 'b': 1, 'c': [-1], 'd': null}";
    assertThat(shown(json(plan + ", 'parts': [{'id': 0, 'displayNumber': 7}]}")))
        .isEqualTo("unit|district / a|7 / b|2 / c| / d|");
    assertThat(shown(json(plan + ", 'idColumn': {}}"))).contains("a|1 / b|2");
    assertThat(shown(json(plan + "}"))).contains("a|0 / b|1");
  }

  @Test
  void anEmptyPointIsNoShape() {
    for (String empty :
        List.of(
            "{'x': 'NaN', 'y': 'NaN'}",
            "{'x': NaN, 'y': NaN}",
            "{'x': null}",
            "{}",
            "{'points': []}",
            "{'rings': []}",
            "{'type': 'Point', 'coordinates': [null, null]}")) {
      DataTable table =
          json("{'features': [{'geometry': " + empty + "}, {'geometry': {'points': [[1, 2]]}}]}");
      assertThat(table.shape(0).isEmpty()).as(empty).isTrue();
      assertThat(table.shape(1).toText()).isEqualTo("POINT (1 2)");
    }
    assertRefused(
        () -> json("{'features': [{'geometry': {'x': 'west', 'y': 2}}]}"), "not a number");
  }

  @Test
  void readsATextSequenceUnderAnyName() {
    String text = "\u001e{\"properties\": {\"id\": 1}}\n\u001e{\"properties\": {\"id\": 2}}\n";
    assertThat(shown(read("a.geojsons", text))).isEqualTo("id / 1 / 2");
    assertThat(shown(read("a.txt", text))).isEqualTo("id / 1 / 2");
  }

  @Test
  void keepsTheZerosOfTheCensusApisCodes() {
    assertThat(
            shown(
                json(
                    "[['P1', 'state', 'tract'], ['20', '06', '000100'], ['20', '06', '000200'], ['40', '06', '000300']]")))
        .isEqualTo("P1|state|tract / 20|06|000100 / 20|06|000200 / 40|06|000300");
  }

  @Test
  void aSequenceThatWasExportedTwiceIsReadOnce() {
    String a = "{'id': 'a', 'geometry': {'rings': [[[0,0],[0,2],[2,2],[0,0]]]}}\n";
    String b = a.replace("'a'", "'b'");
    assertThat(shown(json(a + b + a + b))).isEqualTo("id / a / b");
    assertThat(notes(json(a + b + a + b))).containsExactly("repeated-layer");
    assertThat(json(a + b + a + b.replace("2,2", "3,3")).rows()).isEqualTo(4);
    assertThat(json("{'geometry': {'x': 1, 'y': 2}}\n".repeat(2)).rows()).isEqualTo(2);
  }
}
