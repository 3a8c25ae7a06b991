package org.plumbline.audit.privacy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.audit.Audit;
import org.plumbline.audit.PlanAudit;
import org.plumbline.model.Assignment;
import org.plumbline.model.Counts;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.model.Units;
import org.plumbline.model.Warning;

/**
 * Finds the pairs of plans that differ by so few people that the change in a mean could give their
 * number. The warnings name those people's units, so they are never published.
 */
public final class ClosePlans {
  public static final String FILE = "close-plans.txt";

  private static final String CODE = "close-plans";
  private static final int MOST_PAIRS_PRINTED = 3;
  private static final int MOST_UNITS_NAMED = 20;

  private final Units units;
  private final Precision precision;

  private ClosePlans(Study study) {
    units = study.units();
    precision = new Precision(study.settings().minCount());
  }

  /** One warning for each close pair; none unless the study withholds small counts. */
  public static List<Warning> all(Audit audit) {
    if (!audit.study().settings().withholdsSmallCounts()) {
      return List.of();
    }
    ClosePlans finder = new ClosePlans(audit.study());
    List<PlanAudit> plans = audit.plans();
    List<Warning> warnings = new ArrayList<>();
    for (int later = 1; later < plans.size(); later++) {
      for (PlanAudit earlier : plans.subList(0, later)) {
        finder.compare(earlier, plans.get(later)).ifPresent(warnings::add);
      }
    }
    return warnings;
  }

  /** The first few warnings, and one that counts the rest. */
  public static List<Warning> summary(Audit audit) {
    List<Warning> all = all(audit);
    if (all.size() <= MOST_PAIRS_PRINTED) {
      return all;
    }
    List<Warning> first = new ArrayList<>(all.subList(0, MOST_PAIRS_PRINTED));
    first.add(
        new Warning(CODE, Message.of("privacy.close-plans.others", all.size() - first.size())));
    return first;
  }

  private Optional<Warning> compare(PlanAudit first, PlanAudit second) {
    if (!(first.allocation() instanceof Assignment one
        && second.allocation() instanceof Assignment other)) {
      return Optional.empty();
    }
    int[] differing =
        IntStream.range(0, units.count())
            .filter(unit -> one.district(unit) != other.district(unit))
            .toArray();
    List<Message> few = new ArrayList<>();
    if (isFew(differing, units::people)) {
      few.add(Message.of("privacy.close-plans.everyone"));
    }
    for (Counts counts : List.of(units.groups(), units.subgroups())) {
      IntStream.range(0, counts.size())
          .filter(group -> isFew(differing, unit -> counts.at(unit, group)))
          .forEach(
              group -> few.add(Message.of("privacy.close-plans.group", counts.names().get(group))));
    }
    return few.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                CODE,
                Message.of(
                    "privacy.close-plans",
                    first.id(),
                    second.id(),
                    precision.minCount(),
                    few,
                    named(differing))));
  }

  private boolean isFew(int[] chosen, IntToDoubleFunction count) {
    return precision.isFew(Arrays.stream(chosen).mapToDouble(count).sum());
  }

  private Object named(int[] chosen) {
    List<String> ids = Arrays.stream(chosen).limit(MOST_UNITS_NAMED).mapToObj(units::id).toList();
    return ids.size() == chosen.length
        ? ids
        : Message.of("privacy.close-plans.more", ids, chosen.length - ids.size());
  }
}
