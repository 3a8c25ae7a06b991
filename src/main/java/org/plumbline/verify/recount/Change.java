package org.plumbline.verify.recount;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Units;
import org.plumbline.verify.published.PublishedFigures;

/** The change from a given plan to a later one, recounted. */
public final class Change {
  public final Routes routes;

  /** The earlier district that a later one stands for, or {@link Assignment#UNASSIGNED}. */
  public final IntUnaryOperator counterpart;

  /** By name: each group, and then each subgroup, that has members. */
  public final Map<String, Share> groups = new LinkedHashMap<>();

  public final Movers everyone = new Movers();

  /** A group's movers, beside those of the whole that it is a part of. */
  public record Share(Movers own, Movers whole) {
    public double moved() {
      return own.moved / own.members;
    }

    public double othersMoved() {
      double others = whole.members - own.members;
      double movers = whole.moved - own.moved;
      return Math.min(others, movers) > Recount.PEOPLE_MARGIN ? Math.min(1, movers / others) : 0;
    }

    public OptionalDouble ratio() {
      return PublishedFigures.finite(moved() / othersMoved());
    }
  }

  /** Sums over a set of people. */
  public static final class Movers {
    public double members;
    public double moved;
    public double toLowerValue;
    public double toHigherValue;
    public final Means trips = new Means();
    public final Means values = new Means();
    public final Means funding = new Means();
  }

  /** A figure's mean before and after, over those who have it both times. */
  public static final class Means {
    private double people;
    private double before;
    private double after;

    private void add(double count, double earlier, double later) {
      if (Double.isFinite(earlier - later)) {
        people += count;
        before += count * earlier;
        after += count * later;
      }
    }

    public OptionalDouble before() {
      return PublishedFigures.finite(before / people);
    }

    public OptionalDouble after() {
      return PublishedFigures.finite(after / people);
    }
  }

  public Change(Routes routes, IntUnaryOperator counterpart) {
    this.routes = routes;
    this.counterpart = counterpart;
    Units units = routes.later.units;
    routes.forEachPeople((unit, to, count) -> add(everyone, unit, to, count));
    Movers allMembers = new Movers();
    List<Movers> byGroup = Stream.generate(Movers::new).limit(units.groups().size()).toList();
    routes.later.allocation.forEachMembers(
        units,
        (unit, to, group, count) -> {
          add(byGroup.get(group), unit, to, count);
          add(allMembers, unit, to, count);
        });
    for (int group = 0; group < byGroup.size(); group++) {
      groups.put(units.groups().names().get(group), new Share(byGroup.get(group), allMembers));
    }
    if (!(routes.later.allocation instanceof GroupAllocation)) {
      IntStream.range(0, units.subgroups().size()).forEach(this::addSubgroup);
    }
    groups.values().removeIf(share -> share.own.members == 0);
  }

  public boolean moves(int from, int to) {
    return counterpart.applyAsInt(to) != from;
  }

  private void addSubgroup(int subgroup) {
    Units units = routes.later.units;
    Movers own = new Movers();
    routes.forEachPeople(
        (unit, to, count) ->
            add(own, unit, to, count / units.people(unit) * units.subgroups().at(unit, subgroup)));
    groups.put(units.subgroups().names().get(subgroup), new Share(own, everyone));
  }

  private void add(Movers sums, int unit, int to, double count) {
    int from = routes.from(unit);
    if (count == 0 || from == Assignment.UNASSIGNED) {
      return;
    }
    Recount earlier = routes.earlier;
    Recount later = routes.later;
    sums.members += count;
    sums.values.add(count, earlier.value(from), later.value(to));
    sums.funding.add(count, earlier.fundingPerPerson(from), later.fundingPerPerson(to));
    if (moves(from, to)) {
      sums.moved += count;
      sums.toLowerValue += later.value(to) < earlier.value(from) ? count : 0;
      sums.toHigherValue += later.value(to) > earlier.value(from) ? count : 0;
      sums.trips.add(count, earlier.trip(unit, from), later.trip(unit, to));
    }
  }
}
