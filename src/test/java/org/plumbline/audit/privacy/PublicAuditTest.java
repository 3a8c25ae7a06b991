package org.plumbline.audit.privacy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.model.Study;
import org.plumbline.testing.AuditSchema;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Json;
import org.plumbline.testing.OddStudy;

class PublicAuditTest {
  private static final String WITHHOLD = "publish.unit-counts=false";

  @TempDir Path root;

  private PublicFiles publish(Path study, String name, String... overrides) {
    Study read = Plumbline.read(study, overrides);
    Plumbline.write(Plumbline.audit(read), root.resolve(name));
    assertThat(Plumbline.verify(read, root.resolve(name)).failures()).isEmpty();
    AuditSchema.assertValid(root.resolve(name));
    return new PublicFiles(root.resolve(name));
  }

  @Test
  void noPublicFileHasAFigureOfTheOnlyChildInAGroup() {
    Path study = SmallTown.write(root.resolve("study"), block -> block == 11 ? 1 : 0);
    PublicFiles open = publish(study, "open", "publish.unit-counts=true");
    double trip = open.audit().at("/plans/0/measures/travel_by_group/Black/mean").asDouble();
    String metres = Double.toString(trip).substring(0, 5);
    assertThat(open.texts().get("audit.json")).contains(metres);

    PublicFiles files = publish(study, "out");

    files.assertNoSmallCount();
    String warning =
        files.audit().at("/warnings").findParents("code").stream()
            .filter(each -> each.get("code").asText().equals("small-groups"))
            .findFirst()
            .orElseThrow()
            .get("message")
            .asText();
    assertThat(warning).contains("Black", "fewer than 10");
    files
        .texts()
        .forEach(
            (path, text) ->
                assertThat(text.replace(warning, ""))
                    .as(path)
                    .doesNotContainPattern("\\bBlack\\b")
                    .doesNotContain(Double.toString(trip).substring(0, 7)));
    assertThat(files.audit().at("/plans/0/measures/travel_by_group").fieldNames())
        .toIterable()
        .containsExactly("White", "Hispanic");
    assertThat(files.exact().at("/plans/0/measures/people"))
        .isEqualTo(open.audit().at("/plans/0/measures/people"));
  }

  @Test
  void subtractionFailsOnRivertonForEveryPairOfPlans() {
    PublicFiles files =
        publish(Path.of("inputs/riverton"), "out", WITHHOLD, "alternatives.effort=0.02");

    assertThat(PublicFiles.smallDifferences(files.exact())).isNotEmpty();
    assertThat(files.audit().get("plans").findValuesAsText("kind"))
        .contains("adoptable", "yardstick");
    files.assertNoSmallCount();
    assertThat(files.brokenLinks()).isEmpty();
    JsonNode burden =
        files.audit().get("complaints").findParents("grounds").stream()
            .filter(each -> each.get("grounds").asText().equals("burden"))
            .findFirst()
            .orElseThrow();
    JsonNode figures = burden.get("figures");
    assertThat(figures.get("moved").asDouble())
        .isEqualTo(figures.get("movers").asDouble() / figures.get("people").asDouble());
    assertThat(files.audit().findValues("verdict")).isEqualTo(files.exact().findValues("verdict"));
  }

  @Test
  void smallCellIsAbsentAndIsNotTakenForZero() {
    // Oak has 7 Black children, and Maple none.
    Path study =
        SmallTown.write(root.resolve("study"), block -> block == 0 ? 7 : block % 6 > 3 ? 403 : 0);
    Audit shown = PublicAudit.of(Plumbline.audit(Plumbline.read(study, "audit=current")));

    Map<String, Map<String, Double>> groups = new HashMap<>();
    shown.audited().measures().byDistrict().forEach(each -> groups.put(each.id(), each.groups()));
    assertThat(groups.get("Oak"))
        .isEqualTo(Map.of("White", 9690.0, "Hispanic", 1170.0, "(withheld)", 10.0));
    assertThat(groups.get("Maple")).containsOnlyKeys("White", "Hispanic");
    assertThat(shown.audited().measures().byDistrict())
        .filteredOn(each -> each.groupShare("Black").isPresent())
        .extracting("id")
        .containsExactly("River");
  }

  @Test
  void claimSaysFewerThanTenWhereItWouldGiveASmallShare() {
    Path study =
        SmallTown.write(root.resolve("study"), block -> block == 0 ? 3 : block % 6 > 1 ? 1500 : 0);

    JsonNode complaint =
        publish(study, "out").audit().get("complaints").findParents("claim").stream()
            .filter(each -> each.get("id").asText().equals("parity-black"))
            .findFirst()
            .orElseThrow();

    assertThat(complaint.get("claim").asText()).contains("fewer than 10 members in “Oak”");
    assertThat(complaint.get("figures").has("district_share")).isFalse();
  }

  @Test
  void oneChildsLongTripIsNoQuantile() {
    // River's site is far off, and one Black child goes there.
    Path study =
        SmallTown.write(root.resolve("study"), block -> block == 4 ? 1 : block % 6 < 2 ? 40 : 0);

    PublicFiles files = publish(study, "out");

    String longest = "/plans/0/measures/travel_by_group/Black/quantiles/20";
    assertThat(files.exact().at(longest).asDouble()).isGreaterThan(3);
    assertThat(files.audit().at(longest).asDouble()).isBetween(0.1, 1.0);
  }

  @Test
  void closePlansAreNamedOnTheTerminalAndInPrivateOnly() {
    Path study = SmallTown.write(root.resolve("studies/town"), block -> 31);

    Command run =
        Command.run(
                "site", study.getParent(), "--out", root.resolve("site"), "--alternatives", "none")
            .expect(0);

    assertThat(run.err().replaceAll("\\s+", " "))
        .contains("close-plans", "current and proposed", "the group Hispanic", "block-3.");
    assertThat(Folders.read(root.resolve("site.private/town")).get("close-plans.txt"))
        .contains("block-3.");
    assertThat(new PublicFiles(root.resolve("site")).texts().values())
        .noneMatch(text -> text.contains("close-plans"));
    JsonNode change = Json.read(root.resolve("site/town/audit.json")).at("/plans/1/change");
    assertThat(change.at("/flows/0/people").asDouble()).isEqualTo(90);
    assertThat(change.get("by_group").fieldNames()).toIterable().containsExactly("White", "Black");
  }

  @Test
  void studyThatWithholdsNothingIsPublishedAsItIs() {
    Path study = SmallTown.write(root.resolve("study"), block -> block == 11 ? 1 : 0);
    for (String setting : new String[] {"publish.unit-counts=true", "publish.min-count=1"}) {
      Audit audit = Plumbline.audit(Plumbline.read(study, setting));

      assertThat(PublicAudit.of(audit)).isSameAs(audit);
      assertThat(audit.study().units().groups().names()).contains("Black");
    }
  }

  @Test
  void verifyHoldsThePublicFiguresAgainstThePrivateOnes() throws IOException {
    Path study = SmallTown.write(root.resolve("study"), block -> 31);
    PublicFiles files = publish(study, "out");
    ObjectNode forged = (ObjectNode) files.audit();
    forged.withObject("/plans/0/criteria/parity").put("gap", 0.01);
    forged.withObject("/plans/0/measures/by_district/0").put("people", 20);
    forged.withArray("complaints").remove(0);
    Files.writeString(root.resolve("out/audit.json"), forged.toString());

    assertThat(Command.run("verify", study, files.folder()).expect(1).out())
        .contains("parity.gap: is 0.01", ".people: is 20", "complaints: leaves out");
    Files.move(root.resolve("out.private"), root.resolve("elsewhere"));
    assertThat(Command.run("verify", study, files.folder()).expect(1).out().replaceAll("\\s+", " "))
        .contains("no figure can be rechecked without the folder DIR.private");
  }

  static LongStream seeds() {
    // Seed 75 has an ensemble whose notes quote a figure.
    return LongStream.concat(LongStream.range(0, 20), LongStream.of(75));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void randomStudyPublishesNoSmallCount(long seed) {
    Path study = OddStudy.write(seed, root.resolve("study"));

    PublicFiles files = publish(study, "out", WITHHOLD);

    files.assertNoSmallCount();
    JsonNode shown = files.audit().at("/plans/0/measures/by_district");
    JsonNode exact = files.exact().at("/plans/0/measures/by_district");
    for (int district = 0; district < exact.size(); district++) {
      for (Map.Entry<String, JsonNode> group : exact.get(district).path("groups").properties()) {
        JsonNode count = shown.get(district).path("groups").path(group.getKey());
        double members = group.getValue().asDouble();
        assertThat(count.isMissingNode()).isEqualTo(members < 9.99999);
        assertThat(Math.abs(count.asDouble(members) - members)).isLessThan(5.00001);
      }
    }
  }
}
