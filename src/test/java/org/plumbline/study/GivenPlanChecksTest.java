package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.model.Study;

class GivenPlanChecksTest extends TinyStudy {
  @ParameterizedTest
  @CsvSource({"0, true", "5, true", "30, false"})
  void districtWhereAMainPartyHasNoVotesIsUncontested(int votes, boolean uncontested) {
    write(
        "counts.csv",
        "block,a,b,zone,l,d,r\n01,1,1,west,0,500,600\n02,1,1,west,0,50,0\n03,1,1,east,90,500,0\n04,1,1,east,90,500,"
            + votes);
    Study study = read("units.votes={L: l, D: d, R: r}");
    if (uncontested) {
      assertThat(warning(study, "uncontested-district")).contains("plan now", ": east.");
    } else {
      assertThat(study.warnings()).isEmpty();
    }
  }

  @Test
  void identicalPlansAreNamed() {
    assertThat(
            warning(read("plans.near.nearest=true", "plans.again.column=zone"), "identical-plans"))
        .contains(": now, again.");
  }

  @Test
  void renamedDistrictsMakeAnotherPlanOnlyIfTheyAreSites() {
    write("plan.csv", "block,zone\n01,east\n02,east\n03,west\n04,west\n");
    assertThat(read("plans.next.file=./plan.csv").warnings()).isEmpty();
    assertThat(warning(read("sites=", "plans.next.file=./plan.csv"), "identical-plans"))
        .contains("now, next");
  }

  @Test
  void unitInTwoPartsMayDivideItsDistrict() {
    writeUnits(square(0), square(1).union(square(4)), square(2), square(3));
    assertThat(warning(read(), "pieces-on-the-ground")).endsWith(": west (2 pieces).");
  }

  @Test
  void partsThatTheDistrictJoinsAreOnePiece() {
    writeUnits(square(1), square(0).union(square(2)), square(3), square(4));
    assertThat(read().warnings()).isEmpty();
  }

  @Test
  void islandsAndFragmentsOfAUnitAreNoPieces() {
    writeUnits(square(0).union(span(4, 4.01)), square(1).union(square(-2)), square(2), square(3));
    assertThat(read().warnings()).isEmpty();
  }
}
