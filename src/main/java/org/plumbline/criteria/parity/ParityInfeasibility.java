package org.plumbline.criteria.parity;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.plumbline.model.Message;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;

/**
 * Checks, before solving, whether a parity program is plainly infeasible or too large to attempt.
 */
final class ParityInfeasibility {
  /** Every step factors a dense matrix with about this many rows. */
  private static final int MOST_WEIGHTS = 4_000;

  /** The table of costs then takes half a gigabyte. */
  private static final long MOST_PAIRS = 125_000_000;

  private static final int NAMED = 5;

  private final Study study;
  private final UnitComposition composition;
  private final int[] sites;

  ParityInfeasibility(ParityProgram program) {
    study = program.context().study();
    composition = program.composition();
    sites = program.sites();
  }

  Optional<Message> tooLarge() {
    if (sites.length * composition.groups().size() > MOST_WEIGHTS) {
      String key =
          2 * sites.length > MOST_WEIGHTS
              ? "parity.ideal.too-many-sites"
              : "parity.ideal.too-many-groups";
      return Optional.of(
          Message.of(
              key,
              sites.length,
              composition.groups().size(),
              MOST_WEIGHTS,
              MOST_WEIGHTS / sites.length));
    }
    return (long) sites.length * composition.populated().length > MOST_PAIRS
        ? Optional.of(
            Message.of(
                "parity.ideal.too-many-units",
                composition.populated().length,
                sites.length,
                MOST_PAIRS))
        : Optional.empty();
  }

  Optional<Message> missingRoutes(float[][] costs) {
    List<String> unrouted =
        IntStream.range(0, costs.length)
            .filter(
                source ->
                    IntStream.range(0, sites.length)
                        .noneMatch(sink -> Float.isFinite(costs[source][sink])))
            .mapToObj(source -> study.units().name(composition.populated()[source]))
            .toList();
    if (!unrouted.isEmpty()) {
      return Optional.of(Message.of("parity.ideal.stranded-units", abbreviated(unrouted)));
    }
    return study.settings().parity().sizes() == Settings.Sizes.FIXED
        ? unreached(costs, unit -> true)
            .map(names -> Message.of("parity.ideal.unreached-sites", names))
            .or(() -> unreachedByGroup(costs))
        : Optional.empty();
  }

  private Optional<Message> unreachedByGroup(float[][] costs) {
    // Where some people are in no group, they alone might fill a site, which would then be in
    // parity.
    if (Arrays.stream(composition.populated())
        .anyMatch(unit -> study.units().groups().sum(unit) == 0)) {
      return Optional.empty();
    }
    return IntStream.range(0, composition.groups().size())
        .filter(group -> composition.overallShare(group) > 0)
        .mapToObj(
            group ->
                unreached(costs, unit -> composition.members(unit, group) > 0)
                    .map(
                        names ->
                            Message.of(
                                "parity.ideal.unreached-by-group",
                                composition.groups().get(group).name(),
                                names)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** Names the sites to which none of these units has a route. */
  private Optional<Message> unreached(float[][] costs, IntPredicate units) {
    int[] sources =
        IntStream.range(0, costs.length)
            .filter(source -> units.test(composition.populated()[source]))
            .toArray();
    List<Integer> sinks =
        IntStream.range(0, sites.length)
            .filter(
                sink ->
                    Arrays.stream(sources).noneMatch(source -> Float.isFinite(costs[source][sink])))
            .boxed()
            .toList();
    return sinks.isEmpty() ? Optional.empty() : Optional.of(named(sinks));
  }

  /** The first few of these sinks, by name. */
  Message named(List<Integer> sinks) {
    return abbreviated(sinks.stream().map(sink -> study.sites().get(sites[sink]).name()).toList());
  }

  private static Message abbreviated(List<String> names) {
    return names.size() <= NAMED
        ? Message.of("parity.list.all", names)
        : Message.of(
            "parity.list.some", List.copyOf(names.subList(0, NAMED)), names.size() - NAMED);
  }
}
