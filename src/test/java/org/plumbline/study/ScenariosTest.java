package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.format.TextEncoders;
import org.plumbline.model.Plan;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.testing.AuditSchema;
import org.plumbline.testing.Command;
import org.plumbline.testing.Json;

/**
 * Plans made from other plans. Three sites stand in the row, and a fourth has no zone.
 *
 * <pre>
 *   unit    01   02   03   04
 *   people  11   22   33   44
 *   zone   west  mid  mid  east
 * </pre>
 */
class ScenariosTest extends TinyStudy {
  @BeforeEach
  void addSites() {
    write("counts.csv", "block,a,b,zone\n01,10,1,west\n02,20,2,mid\n03,30,3,mid\n04,40,4,east\n");
    write(
        "sites.csv",
        """
        school,lon,lat,score,seats
        west,-99.995,40.005,1,100
        mid,-99.985,40.005,1,40
        east,-99.965,40.005,2,100
        new,-99.975,40.005,2,40
        """);
  }

  private Study with(String plan, String... more) {
    return read(
        Stream.concat(Stream.of("plans.mine=" + plan), Stream.of(more)).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {from: now}                                         | west mid mid east
      {from: now, moves: {2: West}}                       | west west mid east
      {from: now, moves: {03: new}}                       | west mid new east
      {column: zone, moves: {03: east}}                   | west mid east east
      {from: now, close: mid}                             | west west east east
      {from: now, close: [mid], capacity: {east: 50}}     | west west west east
      {from: now, close: [mid], moves: {02: east}}        | west east east east
      {from: now, close: [mid, east]}                     | west west west west
      {from: now, open: [new]}                            | west mid new east
      {from: now, close: [mid], open: [new]}              | west west new east
      {from: now, close: [mid], open: [new], capacity: {west: 11, new: 60}} | west new new east
      """)
  void makesThePlan(String plan, String zones) {
    assertThat(districts(with(plan))).isEqualTo(zones);
  }

  @Test
  void aFileNeedListOnlySomeUnits() {
    write("some.csv", "block,school\n03,east\n01,Unassigned\n02,\n");
    assertThat(districts(with("{from: now, file: ./some.csv}"))).isEqualTo("- mid east east");
    write("part.geojson", TextEncoders.geoJson(layer("east", span(1.8, 4))));
    assertThat(districts(with("{from: now, file: ./part.geojson}")))
        .isEqualTo("west mid east east");
    write("wrong.csv", "block,school\n03,east\n09,east\n");
    assertThat(problem("plans.mine={from: now, file: ./wrong.csv}")).contains("line 3: \"09\"");
  }

  @Test
  void readsPlumblinesOwnListOfMoves() {
    edit("sites.csv", "east,", "+east,");
    edit("counts.csv", "east", "+east");
    write("better.moves.csv", "unit,from,to,people\n03,mid,'+east,1\n");
    assertThat(districts(with("{from: now, file: ./better.moves.csv}")))
        .isEqualTo("west mid +east +east");
    assertThat(with("{from: now, file: ./better.moves.csv}").warnings()).isEmpty();
    edit("better.moves.csv", "03,mid", "03,west");
    assertThat(warning(with("{from: now, file: ./better.moves.csv}"), "moves-from-elsewhere"))
        .contains("mine", "now: 03");
    assertThat(problem("plans.mine={file: ./better.moves.csv}"))
        .contains("lists only the units that move");
  }

  @Test
  void aPlanInheritsSeatsAndWhatWasDrawn() {
    Study study =
        with(
            "{from: later, moves: {02: east}}",
            "plans.later={from: now, close: mid, capacity: {west: 70}}",
            "audit=mine",
            "sites.unused=open");
    assertThat(districts(study)).isEqualTo("west east east east");
    assertThat(study.sites()).extracting(Site::id).containsExactly("east", "mid", "new", "west");
    assertThat(study.audited().from()).contains("later");
    assertThat(study.audited().drawn()).contains(new Plan.Drawn(List.of(1), List.of(), List.of(2)));
    assertThat(study.baseline().drawn()).isEmpty();
    PlanContext context = new PlanContext(study, study.audited());
    assertThat(context.sites()).containsExactly(0, 2, 3);
    assertThat(context.seats(3)).isEqualTo(70);
    assertThat(new PlanContext(context.study(), study.baseline()).seats(3)).isEqualTo(100);
  }

  @Test
  void plansThatDifferOnlyInSeatsAreNotIdentical() {
    assertThat(with("{from: now, capacity: {mid: 50}}").warnings()).isEmpty();
    assertThat(warning(with("{from: now, capacity: {mid: 40}}"), "identical-plans"))
        .contains("mine");
  }

  @Test
  void publishesEachPlansOwnSeatsAndVerifies() {
    edit(
        "audit.yaml",
        "now: {column: zone}",
        "now: {column: zone}\n  shut: {from: now, close: [mid]}\n  wing: {from: now, capacity: {mid: 50}}");
    Path out = folder.resolve("out");
    Command.run("audit", folder, "--out", out, "--set", "alternatives.effort=0.05").expect(0);
    JsonNode audit = Json.read(out.resolve("audit.json"));
    AuditSchema.assertValid(out);
    JsonNode plans = audit.get("plans");
    assertThat(plans.at("/0/measures/overflow").asDouble()).isEqualTo(15);
    assertThat(plans.at("/1/drawn"))
        .hasToString("{\"closed\":[\"mid\"],\"opened\":[],\"units\":2}");
    assertThat(plans.at("/2/from").asText()).isEqualTo("now");
    assertThat(plans.at("/2/measures/overflow").asDouble()).isEqualTo(5);
    assertThat(plans.at("/2/measures/by_district/1/use").asDouble()).isEqualTo(1.1);
    assertThat(plans.at("/3/measures/by_district/1/capacity").asDouble()).isEqualTo(50);
    Command.run("verify", folder, out).expect(0);
  }

  @Test
  void anIslandIsAnErrorUnlessItIsEmptyOrMoved() {
    writeUnits(square(0), square(1), square(5), square(2));
    assertThat(problem("plans.mine={from: now, close: mid}"))
        .contains("closing mid", "no open site borders", "03");
    assertThat(districts(with("{from: now, close: mid, moves: {03: west}}")))
        .isEqualTo("west west west east");
    edit("counts.csv", "03,30,3", "03,0,0");
    assertThat(districts(with("{from: now, close: mid}"))).isEqualTo("west west east east");
  }

  @Test
  void aCircleIsNamedOnce() {
    assertThat(problem("plans.a={from: b}", "plans.b={from: c}", "plans.c={from: b}"))
        .contains("circle: b from c from b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {from: nov}                                | no plan "nov"
      {from: mine}                               | circle: mine from mine
      {from: now, column: zone}                  | Remove from, or else column
      {from: now, close: [mud]}                  | no site "mud"
      {from: now, open: [old]}                   | no site "old"
      {from: now, moves: {09: mid}}              | no unit "09"
      {from: now, moves: {01: mud}}              | no site "mud"
      {from: now, capacity: {mud: 4}}            | no site "mud"
      {from: now, capacity: {mid: many}}         | is not a number
      {from: now, close: [new]}                  | no plan sends anyone to "new"
      {from: now, close: [new], open: [new]}     | nothing to close
      {from: now, open: [mid]}                   | has a zone in the plan "now" already
      {from: now, close: mid, moves: {01: mid}}  | also sends the unit "01" there
      {from: now, close: [west, mid, east]}      | no open site borders
      """)
  void namesWhatIsWrong(String plan, String words) {
    assertThat(problem("plans.mine=" + plan)).contains("plans.mine", words);
  }
}
