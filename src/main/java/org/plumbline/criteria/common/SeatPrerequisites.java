package org.plumbline.criteria.common;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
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
    if (Arrays.stream(groupTotals(study)).filter(members -> members > 0).count() < 2) {
      return Optional.of(Message.of("seating.no-members"));
    }
    return Solvers.available() ? Optional.empty() : Optional.of(Message.of("seating.no-solver"));
  }

  private static double[] groupTotals(Study study) {
    Tally tally = new Tally(study, study.audited().assignment());
    return IntStream.range(0, study.units().groups().size())
        .mapToDouble(tally::groupTotal)
        .toArray();
  }
}
