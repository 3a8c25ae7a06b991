package org.plumbline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;

/** Studies without shapes, and those in awkward places, still get a map that can be used. */
class GeometriesInBrowserTest extends InBrowser {
  private static final String UNITS =
      """
      id,zone,people,money,place,east,north,far,same
      a,1,10,100,1,5.00,50.00,179.98,5
      b,1,10,300,2,5.01,50.01,179.99,5
      c,2,10,900,3,5.02,50.00,-179.99,5
      d,2,10,700,4,5.03,50.00,-179.98,5
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lon: east, lat: north, neighbours: links.csv | each unit is a dot",
        "lon: far, lat: north | each unit is a dot",
        "lon: same, lat: same | each unit is a dot",
        "neighbours: links.csv | Each cluster is a district",
        "order: place | in its order",
        "order: place, ring: true | in its order"
      })
  void aUnitIsFoundAndHasItsDistrictsColour(String place, String note, @TempDir Path folder) {
    String study =
        """
        kind: funding
        units: {file: units.csv, id: id, population: people, funding: money, %s}
        plans: {now: {column: zone}}
        """
            .formatted(place);
    Folders.write(
        folder,
        Map.of("audit.yaml", study, "units.csv", UNITS, "links.csv", "from,to\na,b\nb,c\nc,d\n"));
    Command.run("audit", folder, "--alternatives=none", "--out", folder.resolve("out")).expect(0);
    browser.open(folder.resolve("out/index.html"));
    map.settle();
    assertThat(map.chosen("colour")).isEqualTo("Funding per student");
    assertThat(browser.find(".map-credit").getText()).contains(note);
    assertThat(map.coloursPainted())
        .contains(map.legendColour("Under 30"), map.legendColour("80 or more"));

    map.search("c");
    map.press(Keys.ENTER);

    assertThat(map.answer()).contains("District 2");
    assertThat(map.rows()).contains("Funding per student | 90 | 80");
  }
}
