package org.plumbline.report.page.finding;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.model.Units;
import org.plumbline.report.page.view.AuditView;

/**
 * Whom a given plan puts in no district. Its figures say nothing of them.
 *
 * @param leftOut their share of the study's people
 * @param dropsPeople whether the baseline places any of them
 */
public record Coverage(double leftOut, boolean dropsPeople) {
  /** Less than this is ordinary at the edge of a map, and moves no figure beyond its margin. */
  private static final double SUBSTANTIAL = 0.01;

  public static Coverage of(Study study, Plan plan) {
    Units units = study.units();
    double all = IntStream.range(0, units.count()).mapToDouble(units::people).sum();
    int[] unplaced =
        IntStream.range(0, units.count())
            .filter(unit -> units.people(unit) > 0 && !plan.assignment().places(unit))
            .toArray();
    return new Coverage(
        unplaced.length == 0 ? 0 : Arrays.stream(unplaced).mapToDouble(units::people).sum() / all,
        Arrays.stream(unplaced).anyMatch(study.baseline().assignment()::places));
  }

  public static Coverage ofAudited(Study study) {
    return of(study, study.audited());
  }

  public boolean isIncomplete() {
    return dropsPeople || leavesManyOut();
  }

  /** Whether its figures can no longer be set beside a complete plan's. */
  public boolean leavesManyOut() {
    return leftOut >= SUBSTANTIAL;
  }

  public boolean leavesMostOut() {
    return leftOut > 0.5;
  }

  /** The share could give away a unit's count, so it is withheld when those are. */
  public String sentence(AuditView view) {
    String key = "report.left-out." + (leavesMostOut() ? "most" : "some");
    return view.study().settings().publishUnitCounts()
        ? view.say(key, view.words().share(leftOut))
        : view.say(key + "-withheld");
  }
}
