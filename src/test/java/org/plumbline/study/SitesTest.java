package org.plumbline.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SitesTest extends TinyStudy {
  @ParameterizedTest
  @ValueSource(strings = {"9O", "-90", "about 90"})
  void capacityThatIsNoNumberIsQuoted(String cell) {
    edit("sites.csv", "2,90", "2," + cell);
    assertThat(warning(read(), "sites-without-capacity"))
        .contains("east (line 3: \"" + cell + "\")");
  }

  @Test
  void fileWithNoSitesSaysSo() {
    write("sites.csv", "school,score,seats\n");
    assertThat(problem()).contains("sites.csv has no rows");
    write("sites.csv", "school,score,seats\n,1,50\n,2,90\n");
    assertThat(problem()).contains("\"school\" is blank in every row");
  }

  @Test
  void readsEnrolment() {
    assertThat(read().sites().get(0).enrolment()).isEmpty();
    assertThat(read("sites.enrolment=seats - score").sites().get(0).enrolment()).hasValue(88);
    write("sites.csv", "school,score,seats,pupils\nwest,1,50,40\neast,2,90,\n");
    assertThat(warning(read("sites.enrolment=pupils"), "sites-without-enrolment"))
        .endsWith(": east.");
  }

  @Test
  void otherValuesKeepTheStudysOrder() {
    assertThat(read("sites.other-values={Size: seats, Again: score}").sites().get(0).otherValues())
        .containsExactly(entry("Size", 90.0), entry("Again", 2.0));
  }

  @Test
  void everyUsedSiteNeedsEachOtherValue() {
    write("sites.csv", "school,score,seats,growth\nwest,1,50,3\neast,2,90,4\nshut,1,1,\n");
    assertThat(read("sites.other-values.Growth=growth").sites()).hasSize(2);
    edit("sites.csv", "90,4", "90,*");
    assertThat(problem("sites.other-values.Growth=growth"))
        .contains("no Growth for 1 of the sites: east (line 3: \"*\")");
  }
}
