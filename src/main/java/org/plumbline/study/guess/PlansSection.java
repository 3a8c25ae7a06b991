package org.plumbline.study.guess;

import java.util.List;
import java.util.Optional;

/**
 * Writes the study's plans, and asks about each choice that the files did not settle.
 *
 * @param passedOver plans of other kinds of district
 * @param unconfirmed maps of zones whose column of ids was chosen by its name alone
 */
record PlansSection(
    UnitsGuess unitsGuess,
    List<PlanSource> chosen,
    List<PlanSource> passedOver,
    List<PlanSource> unconfirmed,
    Optional<SitesGuess> sites) {
  void write(StudyText text) {
    text.paragraph("Changes are shown against the first plan. Each may have a title.");
    List<String> others = passedOver.stream().map(this::describe).toList();
    text.list("These seem to hold other kinds of district", others);
    if (chosen.isEmpty()) {
      text.section("plans", () -> writeStandIn(text));
      return;
    }
    PlanOrder order = new PlanOrder(chosen, unitsGuess);
    text.section(
        "plans",
        () -> order.entries().forEach(entry -> entry.plan().write(text, entry.id(), unitsGuess)));
    if (chosen.size() > 1) {
      text.guess("audit", order.audited().id(), "the plan that the report is about");
    }
    PlanOrder.Entry baseline = order.entries().get(0);
    if (sites.filter(SitesGuess::isComplete).isEmpty()) {
      order.entries().stream()
          .filter(entry -> !entry.plan().isAlternativeTo(baseline.plan()))
          .forEach(
              entry ->
                  text.doubt(
                      "The plans %s and %s hardly share a district, so nearly everyone will seem to move. Check that they are of one kind, and name their districts alike."
                          .formatted(baseline.id(), entry.id())));
    }
    if (!others.isEmpty()) {
      text.question(
          "Which districts are meant? %s was taken. These may hold other kinds of district, and were not taken as plans: %s."
              .formatted(describe(baseline.plan()), StudyText.listed(others)));
    }
    chosen.stream().filter(unconfirmed::contains).forEach(plan -> askAboutColumn(text, plan));
    order.questions().forEach(text::question);
  }

  private String describe(PlanSource plan) {
    return plan.isFile() || plan.origin().equals(unitsGuess.units())
        ? plan.description()
        : plan.description() + " in " + plan.origin().description();
  }

  private void writeStandIn(StudyText text) {
    text.doubt(
        "No plan was found, so one was made up. Give init a map of zones or a table of assignments, or name the column under plans.");
    if (sites.isPresent()) {
      text.section(
          "nearest",
          "no plan was found, so everyone goes to the nearest site",
          () -> text.put("nearest", "true"));
    } else {
      text.section(
          "current",
          "no plan was found, so each unit is a district; name a column, or a file of zones",
          () ->
              text.put(
                  "column",
                  unitsGuess.id().parts().size() == 1
                      ? unitsGuess.spelling(unitsGuess.id())
                      : "COLUMN"));
    }
    List<String> classes =
        unitsGuess.columns().stream()
            .filter(
                column ->
                    !unitsGuess.isSummed(column)
                        && column.classifiesRows()
                        && column.labels().size() <= Math.max(2, column.rows() / 4))
            .map(column -> column.name() + " (" + column.labels().size() + " values)")
            .toList();
    if (!classes.isEmpty()) {
      text.question(
          "Which column holds the districts? None is named like it. It could be "
              + StudyText.listed(classes)
              + ".");
    }
  }

  private static void askAboutColumn(StudyText text, PlanSource plan) {
    List<String> rivals = ZoneIds.rivals(plan);
    if (!rivals.isEmpty()) {
      text.question(
          "Which column of %s holds the districts? %s, which gives %d. It could also be %s. To change it, set that plan's id."
              .formatted(
                  plan.description(),
                  plan.column().parts().isEmpty()
                      ? "Each row was taken as one"
                      : "\"" + plan.column().name() + "\" was taken",
                  plan.labels().size(),
                  StudyText.listed(rivals)));
    }
  }
}
