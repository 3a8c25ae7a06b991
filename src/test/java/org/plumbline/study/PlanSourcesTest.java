package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.format.Layer;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Study;
import org.plumbline.model.Warning;

class PlanSourcesTest extends TinyStudy {
  private static final String TABLE = "plans.next.file=./plan.csv";

  @Test
  void whereKeepsSomeRowsOfATable() {
    write(
        "plan.csv",
        "block,grade,to\n01,5,east\n02,5,west\n03,5,west\n01,6,west\n04,6,east\n09,6,east\n");
    Study study = read(TABLE, "plans.next.where.grade=5");
    assertThat(districts(study)).isEqualTo("east west west -");
    assertThat(study.warnings()).extracting(Warning::code).containsExactly("unassigned-units");
    assertThat(problem(TABLE, "plans.next.where.grade=7")).contains("no row of plan.csv has \"7\"");
  }

  @Test
  void whereKeepsSomeZones() {
    writeZones(List.of("id", "grade"), "west,5", "east,5", "east,6");
    Study study = read("plans.next.file=./zones.geojson", "plans.next.where.grade=5");
    assertThat(districts(study)).isEqualTo("west east east east");
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void whereNeedsAFile() {
    assertThat(problem("plans.now.where.zone=west")).contains("plans.now.where", "units.where");
  }

  @Test
  void zonesAndSitesMayHaveIdsOfSeveralColumns() {
    writeZones(List.of("town", "n"), "A,1", "B,1", "B,1");
    write("sites.csv", "town,n,score,seats\nA,1,1,50\nB,1,2,90\n");
    Study study =
        read(
            "plans.now.column=",
            "plans.now.file=./zones.geojson",
            "plans.now.id=[town, n]",
            "sites.id=[town, n]");
    assertThat(districts(study)).isEqualTo("A1 B1 B1 B1");
    assertThat(study.sites().get(1).capacity()).hasValue(90);
  }

  @Test
  void severalColumnsOfATableMayNameTheUnitOrTheDistrict() {
    write("plan.csv", "p,q,to\n0,1,east\n0,2,west\n0,3,west\n0,4,west\n");
    assertThat(districts(read(TABLE, "plans.next.id=[p, q]"))).isEqualTo("east west west west");
    write("plan.csv", "block,p,q\n01,ea,st\n02,we,st\n03,we,st\n04,ea,st\n");
    assertThat(districts(read(TABLE, "plans.next.id=[p, q]"))).isEqualTo("east west west east");
  }

  @Test
  void tableMayNameUnitsByTheirOwnColumns() {
    write(
        "audit.yaml",
        "units: {file: units.csv, id: [ward, n], population: a}\nplans: {now: {file: plan.csv}}");
    write("units.csv", "ward,n,a\n1,11,5\n11,1,6\n1,1,7\n");
    write("plan.csv", "ward,n,to\n1,1,X\n11,1,Y\n1,11,Z\n");
    assertThat(districts(read())).isEqualTo("Z Y X");
  }

  private void writeZones(List<String> columns, String... rows) {
    write(
        "zones.geojson",
        TextEncoders.geoJson(
            new Layer(
                columns,
                Stream.of(rows).map(row -> List.of(row.split(",", -1))).toList(),
                List.of(span(0, 1), span(1, 4), span(2, 3)))));
  }
}
