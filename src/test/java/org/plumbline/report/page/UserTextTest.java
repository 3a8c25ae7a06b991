package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.model.StudyKind;
import org.plumbline.report.data.DataFile;
import org.plumbline.testing.TestStudy;

/** Whatever a user calls a thing, every page shows it as text. */
class UserTextTest {
  private static final String AWKWARD =
      " </script><x-odd a='1' b=\"2\">&amp; =SUM(A1) {0} [people] ${page} [[${7*7}]] __$1__";

  @ParameterizedTest
  @EnumSource(StudyKind.class)
  void namesIdsTitlesAndNotesStayText(StudyKind kind) {
    TestStudy study =
        kind == StudyKind.ELECTIONS
            ? Examples.election("P" + AWKWARD, "Q" + AWKWARD)
            : Examples.town("A" + AWKWARD, "B" + AWKWARD).kind(kind);
    Audit audit = Plumbline.audit(Examples.suffixed(study.build(), AWKWARD));
    Map<String, String> pages =
        Examples.pages(
            audit,
            List.of(DataFile.published("plans/" + AWKWARD + ".csv", DataFile.Kind.PLAN, AWKWARD)),
            Locale.ROOT);

    assertThat(pages).hasSizeGreaterThan(1);
    assertThat(pages.values())
        .allSatisfy(
            html -> {
              assertThat(html).doesNotContain("<x-odd", "b=\"2\"");
              assertThat(Examples.text(html)).contains("Test" + AWKWARD, "Audited" + AWKWARD);
            });
    assertThat(Examples.text(pages.get("index.html"))).contains("d0" + AWKWARD, "Flaw" + AWKWARD);
  }

  @Test
  void theIndexOfASiteDoesTheSame() {
    Audit audit = Plumbline.audit(Examples.suffixed(Examples.town().build(), AWKWARD));
    String html =
        SiteIndex.render(
            List.of(
                SiteIndex.entry(audit, "a", Locale.ROOT),
                SiteIndex.failure(AWKWARD, "Bad" + AWKWARD)),
            Locale.ROOT);

    assertThat(html).doesNotContain("<x-odd");
    assertThat(Examples.text(html)).contains("Test" + AWKWARD, "Bad" + AWKWARD);
  }

  @Test
  void namesThatATemplateWouldReadAsFalseAreShown() {
    String text = Examples.text(Examples.report(Examples.quickAudit(Examples.town("no", "off"))));

    assertThat(text).contains("no children", "off children");
  }
}
