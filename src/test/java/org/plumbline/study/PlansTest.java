package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.model.Warning;
import org.plumbline.testing.Command;

class PlansTest extends TinyStudy {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "GEOID20,District\n01,1\n02,0\n03,0\n04,2",
        "BLOCKID|COUNTYFP|DISTRICT\n01|031|1\n02|031|0\n03|031|0\n04|031|2",
        "01,1\n02,0\n03,0\n04,2",
        "1|01\n0|02\n0|03\n2|04",
        "2,4\n0,3\n1,1\n0,2",
        "district,unit\n1,01\n0,02\n0,03\n2,04",
        "\"id-il-blocks-3-Districts\",assignment\n01,1\n02,0\n03,0\n04,2",
        "{\"assignment\": {\"01\": [1], \"02\": 0, \"03\": [0], \"04\": 2}}"
      })
  void readsAnAssignmentFileInAnyUsualForm(String file) {
    write("plan.txt", file);
    assertThat(districts(read("sites=", "plans.next.file=./plan.txt"))).isEqualTo("1 0 0 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "ZZ",
        "ZZZ",
        "NA",
        "#N/A",
        "Unassigned",
        "not assigned",
        "None",
        "(none)",
        "-1",
        "-1.0",
        "-999",
        "-",
        "—",
        "99997",
        "0999997",
        "09ZZZ",
        "School District Not Defined"
      })
  void someDistrictsMeanUnassigned(String district) {
    edit("counts.csv", "4,east", "4," + district);
    assertThat(districts(read())).isEqualTo("west west east -");
    Study study = read("sites=");
    assertThat(study.sites()).hasSize(2);
    assertThat(warning(study, "unassigned-units")).contains("44 people");
  }

  @ParameterizedTest
  @ValueSource(strings = {"None", "-1", "NA", "99997"})
  void placeholderThatIsASitesIdIsADistrict(String id) {
    edit("counts.csv", "east", id);
    assertThat(districts(read("sites.aliases={'" + id + "': east}"))).endsWith(id + " " + id);
    edit("sites.csv", "east", id);
    assertThat(districts(read())).isEqualTo("west west " + id + " " + id);
  }

  @Test
  void planThatSplitsUnitsIsRefused() {
    write("plan.csv", "unit,district,share\n01,west,0.5\n01,east,0.5");
    assertThat(problem("plans.next.file=./plan.csv")).contains("keep them whole");
  }

  @Test
  void publishedPlanReadsBack(@TempDir Path out) {
    write("audit.yaml", "units: {file: units.json, population: n}\nplans: {now: {column: d}}");
    write(
        "units.json",
        "[{`id`:`=1`,`n`:1,`d`:`@a`},{`id`:`'-2`,`n`:1,`d`:`+b, c`},{`id`:`'x`,`n`:1,`d`:`-2`}]"
            .replace('`', '"'));
    Command.run("audit", folder, "--out", out.resolve("report"), "--quiet").expect(0);
    Study study = read("plans.again.file=" + out.resolve("report/plans/now.csv"));
    assertThat(study.audited().assignment()).isEqualTo(study.baseline().assignment());
    assertThat(study.warnings()).extracting(Warning::code).containsExactly("identical-plans");
  }

  @Test
  void nearestSendsEachUnitToItsNearestSite() {
    assertThat(districts(read("plans.near.nearest=true"))).isEqualTo("west east east east");
  }

  @Test
  void unitGoesToTheZoneThatItOverlapsMost() {
    Study study = zones("west,east,west", span(0, 1.4), span(1.4, 3.3), span(3.3, 4));
    assertThat(districts(study)).isEqualTo("west east east west");
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void gapsBetweenZonesAreReportedWithTheirPeople() {
    Study study = zones("west,east", span(0, 1.3), span(3 - 1e-6, 4));
    assertThat(districts(study)).isEqualTo("west west - east");
    assertThat(warning(study, "split-units")).contains("22 people");
    assertThat(warning(study, "unassigned-units")).contains("33 people");
  }

  @Test
  void overlappingZonesCountNobodyTwice() {
    Study study = zones("west,east", span(0, 4), span(2, 3));
    assertThat(districts(study)).isEqualTo("west west east west");
    assertThat(warning(study, "overlapping-zones")).contains("33 people");
  }

  @Test
  void groundMarkedAsInNoDistrictKeepsItsUnits() {
    assertThat(districts(zones("west,ZZ", span(0, 3.1), span(3.1, 4))))
        .isEqualTo("west west west -");
  }

  @Test
  void districtWithNoSiteSuggestsTheNearestName() {
    edit("sites.csv", "east", "East School");
    assertThat(problem())
        .contains(
            "no row for the district \"east\"", "Did you mean \"East School\"?", "sites.aliases");
    assertThat(read("sites.aliases.east=East School").sites().get(0).value()).hasValue(2);
  }

  @Test
  void siteNeedsAScoreOnlyIfItIsUsed() {
    edit("sites.csv", "west,", "shut,-99.99,40,n/a,\nwest,");
    assertThat(read().sites()).hasSize(2);
    assertThat(problem("sites.unused=open")).contains("no value for 1 of the sites: shut (line 2");
  }

  @Test
  void travelTableLeavesAbsentPairsOutOfReach() {
    write(
        "trips.csv",
        "site,unit,minutes\nwest,01,4\neast,01,9.5\nwest,02,6\neast,03,1\neast,04,\nshut,01,1\n");
    Study study = read("travel.table=./trips.csv");
    Travel travel = study.travel().orElseThrow();
    assertThat(travel.cost(0, 0)).isEqualTo(9.5);
    assertThat(travel.cost(1, 0)).isInfinite();
    assertThat(travel.sitesWithin(0, 5)).containsExactly(1);
    assertThat(warning(study, "no-route-to-own-site")).contains("04");
    edit("trips.csv", "shut", "west");
    assertThat(problem("travel.table=./trips.csv")).contains("two costs");
  }

  @Test
  void siteThatATravelTableNeverNamesIsNoticed() {
    write("trips.csv", "Trip,,Time\nunit,site,cost\n01,west,4\n01,eats,9\n");
    assertThat(warning(read("travel.table=./trips.csv"), "sites-without-trips"))
        .endsWith(": east.");
  }

  @Test
  void unitsThatAreDistrictsLendThemTheirNames() {
    assertThat(read("sites=", "units.name=a", "plans.now.column=id").sites())
        .extracting(Site::name)
        .containsExactly("10", "20", "30", "40");
    edit("counts.csv", "west", "01");
    assertThat(read("sites=", "units.name=a").sites())
        .extracting(Site::name)
        .containsExactly("01", "east");
  }

  private Study zones(String ids, Geometry... shapes) {
    write("zones.geojson", TextEncoders.geoJson(layer(ids, shapes)));
    return read("plans.next.file=./zones.geojson");
  }
}
