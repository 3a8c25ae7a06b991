package org.plumbline.verify.published;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.model.Message;

/**
 * What {@code audit.json} says that the run was asked to do.
 *
 * @param recorded false for a folder of release 0.1.0, which also lacks every figure added since.
 *     Its plans show the rest of its scope, and its findings which criteria were run.
 */
public record RecordedScope(
    boolean recorded, List<String> criteria, boolean yardsticks, boolean adoptable) {
  private static final String NOT_CHOSEN = "It was not among the criteria chosen for this run.";

  /** How the reason starts, in release 0.1.0 and since. */
  private static final List<String> NO_SOLVER =
      List.of("The OR-Tools solver would not load", Message.of("seating.no-solver").text());

  /** Whether the criterion was run, going by the scope and by the audited plan's finding. */
  public boolean ran(String criterion, PublishedFigures finding) {
    boolean chosen =
        recorded ? criteria.contains(criterion) : !finding.text("reason").equals(NOT_CHOSEN);
    return chosen && !lackedSolver(finding, criterion);
  }

  public static boolean lackedSolver(PublishedFigures finding, String criterion) {
    return Set.of("proportionality", "envy").contains(criterion)
        && NO_SOLVER.stream().anyMatch(finding.text("reason")::startsWith);
  }

  public static RecordedScope read(PublishedFigures audit) {
    if (!audit.has("scope")) {
      return shown(audit);
    }
    PublishedFigures scope = audit.at("scope");
    scope.require(scope.node().path("criteria").isArray(), "does not list its criteria");
    return new RecordedScope(
        true, scope.texts("criteria"), scope.flag("yardsticks"), scope.flag("adoptable"));
  }

  private static RecordedScope shown(PublishedFigures audit) {
    List<PublishedFigures> plans = audit.at("plans").items();
    List<String> computed =
        Stream.concat(
                plans.stream().filter(plan -> !plan.text("kind").equals("input")),
                audit.at("omitted").items().stream())
            .map(plan -> plan.text("id"))
            .toList();

    return new RecordedScope(
        false,
        List.of(),
        computed.stream().anyMatch(id -> id.startsWith("ideal-") || id.startsWith("greedy-")),
        computed.stream().anyMatch(id -> id.startsWith("better-")));
  }
}
