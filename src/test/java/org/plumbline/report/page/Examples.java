package org.plumbline.report.page;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.model.InputFile;
import org.plumbline.model.Message;
import org.plumbline.model.Plan;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Units;
import org.plumbline.model.Warning;
import org.plumbline.report.data.DataFile;
import org.plumbline.testing.Leeway;
import org.plumbline.testing.TestStudy;
import org.plumbline.work.Workers;
import org.unbescape.html.HtmlEscape;

/** Small audits for the pages to tell. */
final class Examples {
  private static final double[] WEST = {9, 9, 1, 1, 8, 8, 1, 1, 5, 5, 2, 2};
  private static final double[] EAST = {1, 1, 9, 9, 2, 2, 9, 9, 5, 5, 8, 8};
  private static final int[] ZONES = {0, 0, 1, 1, 0, 0, 1, 1, 2, 2, 2, 2};

  private Examples() {}

  /**
   * A town that fails every test, with group A in the west and B in the east.
   *
   * <pre>
   * 0 0 1 1
   * 0 0 1 1
   * 2 2 2 2
   * </pre>
   */
  static TestStudy town(String first, String second) {
    double[][] costs = new double[ZONES.length][];
    Arrays.setAll(costs, unit -> new double[] {1 + unit % 4, 4 - unit % 4, 3 - unit / 4});
    return TestStudy.assigning(ZONES)
        .grid(4)
        .group(first, WEST)
        .group(second, EAST)
        .values(10, 90, 50)
        .capacities(45, 35, 60)
        .funding(100, 200, 700, 800, 100, 200, 700, 800, 300, 400, 500, 600)
        .travel(costs)
        .reach(4)
        .with(Leeway.moving(0.25).sizeChange(0.5).anyShapes().effort(0.02));
  }

  static TestStudy town() {
    return town("A", "B");
  }

  /** The same grid, with votes. */
  static TestStudy election(String first, String second) {
    return town()
        .kind(StudyKind.ELECTIONS)
        .party(first, WEST)
        .party(second, EAST)
        .ensemblePlans(200);
  }

  /** With no computed plans. */
  static Audit quickAudit(TestStudy study) {
    return Plumbline.audit(study.build(), new Scope(Scope.EVERYTHING.criteria(), false, false));
  }

  /**
   * The study, with this at the end of its title, its notes, and every name and id but a plan's.
   */
  static Study suffixed(Study study, String suffix) {
    Units units = study.units();
    List<String> ids =
        IntStream.range(0, units.count()).mapToObj(u -> units.id(u) + suffix).toList();
    double[] people = IntStream.range(0, units.count()).mapToDouble(units::people).toArray();
    double[] funding = IntStream.range(0, units.count()).mapToDouble(units::funding).toArray();
    List<Plan> plans =
        study.plans().stream()
            .map(p -> new Plan(p.id(), p.title() + suffix, p.assignment()))
            .toList();
    List<Site> sites =
        study.sites().stream()
            .map(
                site ->
                    new Site(
                        site.id() + suffix,
                        site.name() + suffix,
                        site.location(),
                        site.capacity(),
                        site.value(),
                        site.funding()))
            .toList();
    return new Study(
        study.title() + suffix,
        study.kind(),
        study.notes() + suffix,
        new Units(ids, ids, people, units.groups(), units.votes(), funding),
        study.geography(),
        sites,
        study.travel(),
        plans,
        plans.get(plans.size() - 1),
        study.settings(),
        study.backdrop(),
        List.of(new InputFile("units" + suffix, "0".repeat(64), Path.of("units"))),
        List.of(new Warning("flaw", Message.of("audit.given-title", "Flaw" + suffix))));
  }

  static String report(Audit audit) {
    return pages(audit, List.of(), Locale.ROOT).get("index.html");
  }

  /** What a reader sees of a page, with its folds open. */
  static String text(String html) {
    String bare = html.replaceAll("(?s)<(script|style)\\b.*?</\\1>", "").replaceAll("<[^>]*>", " ");
    return HtmlEscape.unescapeHtml(bare).replaceAll("[\\s\u00a0]+", " ");
  }

  static Map<String, String> pages(Audit audit, List<DataFile> downloads, Locale language) {
    return Workers.onAllCores(workers -> new Pages(audit, language).render(downloads, workers));
  }
}
