package org.plumbline.criteria.common;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;
import org.plumbline.solver.Solvers;

/** What a study needs before seats can be valued and contested. */
public final class SeatPrerequisites {
  private SeatPrerequisites() {}

  /** The first thing that is missing, naming the key that would supply it. */
  public static Optional<Message> lacking(Study study) {
    if (study.units().groups().size() < 2) {
      return Optional.of(Message.of("seating.no-groups"));
    }
    if (!study.hasValues()) {
      return Optional.of(Message.of("seating.no-values"));
    }
    return nothingToCompare(study, study.audited().assignment())
        .or(
            () ->
                Solvers.available()
                    ? Optional.empty()
                    : Optional.of(Message.of("seating.no-solver")));
  }

  /** A reason, unless two groups have members and two open sites differ in value. */
  public static Optional<Message> nothingToCompare(Study study, Assignment plan) {
    Tally tally = new Tally(study, plan);
    if (IntStream.range(0, study.units().groups().size())
            .filter(group -> tally.groupTotal(group) > 0)
            .count()
        < 2) {
      return Optional.of(Message.of("seating.no-members"));
    }
    int[] open =
        study.settings().unusedSitesOpen()
            ? IntStream.range(0, study.sites().size()).toArray()
            : plan.districts();
    if (open.length < 2) {
      return Optional.of(Message.of("measures.too-few-districts"));
    }
    return Arrays.stream(open)
                .mapToDouble(site -> study.sites().get(site).value().orElse(0))
                .distinct()
                .count()
            < 2
        ? Optional.of(Message.of("seating.equal-values"))
        : Optional.empty();
  }
}
