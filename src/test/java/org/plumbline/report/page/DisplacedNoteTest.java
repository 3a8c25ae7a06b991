package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.Plumbline;
import org.plumbline.audit.Scope;
import org.plumbline.testing.Folders;

/** Units lie on the equator, where a hundredth of a degree is 1.112 km. Nobody lives in d. */
class DisplacedNoteTest {
  private static final String STUDY =
      """
      units: {file: units.csv, population: people, order: place}
      sites: {file: schools.csv, capacity: seats}
      travel: {reach: 2}
      plans:
        today: {column: zone, title: Today}
        shut: {from: today, close: [Elm], title: Shut}
        built: {from: shut, capacity: {Oak: 99}, title: Built}
        listed: {from: today, moves: {b: Oak}, title: Listed}
      """;

  private static final String UNITS =
      """
      id,people,place,zone,lat,lon
      a,10,1,Oak,0,0.01
      b,12,2,Elm,0,0.02
      c,25,3,Elm,0,0.03
      d,0,4,Elm,0.05,0.04
      e,10,5,Ash,0,0.06
      """;

  @TempDir Path folder;

  private String report(String... settings) {
    Path study =
        Folders.write(
            folder,
            Map.of(
                "audit.yaml", STUDY,
                "units.csv", UNITS,
                "schools.csv", "id,seats,lat,lon\nOak,22,0,0.01\nElm,40,0,0.03\nAsh,35,0,0.06\n"));
    return Examples.text(
        Examples.report(
            Plumbline.audit(
                Plumbline.read(study, settings),
                new Scope(Scope.EVERYTHING.criteria(), false, false))));
  }

  @Test
  void aClosureSaysWhereItsChildrenGoAndHowFar() {
    assertThat(report())
        .contains(
            "“Shut” closes Elm. The children displaced, 37 in all, go to Ash (25) and Oak (12)."
                + " The search did not apply this report’s travel limit of 2.00 km:"
                + " 25 of them would travel farther, against 0 before."
                + " Their longest trip is 3.34 km.",
            "“Built” closes Elm. The children displaced, 37 in all")
        .doesNotContain("“Listed” closes", "“Today” closes", "No route is known for");
  }

  @Test
  void withheldCountsLeaveOnlyTheNames() {
    assertThat(report("publish.unit-counts=false"))
        .contains("“Shut” closes Elm, whose areas go to Ash and Oak.")
        .doesNotContain("Ash (25)", "Their longest trip");
  }

  @Test
  void theTableOfSeatsSaysThatASchoolIsOneBuildingInEveryPlan() {
    assertThat(report())
        .contains(
            "Each school is counted at the same place in every plan, and with the same seats");
  }
}
