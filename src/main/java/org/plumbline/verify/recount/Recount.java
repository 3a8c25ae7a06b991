package org.plumbline.verify.recount;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Allocation;
import org.plumbline.model.Assignment;
import org.plumbline.model.SplitAssignment;
import org.plumbline.model.Study;
import org.plumbline.model.Units;

/** One allocation, recounted on the terms that it is judged by. */
public final class Recount {
  /** Sums of fractional people carry rounding errors below this. */
  public static final double PEOPLE_MARGIN = 1e-6;

  public final PlanTerms terms;
  public final Study study;
  public final Units units;
  public final Indices indices;
  public final Allocation allocation;

  /** By district. */
  public final double[] people;

  /** Seats taken: where a unit's groups sum above its population, that sum. */
  public final double[] loads;

  public final double[] funding;

  /** By district, then by group or party. */
  public final double[][] members;

  public final double[][] votes;

  private final Map<Integer, Set<Integer>> unitsOf = new TreeMap<>();

  public Recount(PlanTerms terms, Indices indices, Allocation allocation) {
    this.terms = terms;
    this.study = terms.study();
    this.units = study.units();
    this.indices = indices;
    this.allocation = allocation;
    int sites = study.sites().size();
    people = new double[sites];
    loads = new double[sites];
    funding = study.sites().stream().mapToDouble(site -> site.funding().orElse(0)).toArray();
    members = new double[sites][units.groups().size()];
    votes = new double[sites][units.votes().size()];
    double[] placed = new double[units.count()];
    allocation.forEachPeople(
        units,
        (unit, district, count) -> {
          people[district] += count;
          placed[unit] += count;
          unitsOf.computeIfAbsent(district, any -> new TreeSet<>()).add(unit);
        });
    allocation.forEachMembers(
        units, (unit, district, group, count) -> members[district][group] += count);
    forEachSeat((unit, district, count) -> loads[district] += count);
    if (allocation instanceof SplitAssignment split) {
      split.parts().forEach(part -> addShare(part.unit(), part.district(), part.share()));
    } else {
      double byDefault = allocation instanceof Assignment ? 1 : 0;
      allocation.forEachPeople(
          units,
          (unit, district, count) ->
              addShare(unit, district, placed[unit] > 0 ? count / placed[unit] : byDefault));
    }
  }

  /** Visits everyone who takes a seat. */
  public void forEachSeat(Allocation.PeopleVisitor visitor) {
    if (allocation instanceof SplitAssignment split) {
      split
          .parts()
          .forEach(
              part ->
                  visitor.visit(part.unit(), part.district(), part.share() * size(part.unit())));
    } else if (allocation instanceof Assignment) {
      allocation.forEachPeople(
          units, (unit, district, count) -> visitor.visit(unit, district, size(unit)));
    } else {
      allocation.forEachPeople(units, visitor);
    }
  }

  private double size(int unit) {
    return Math.max(units.people(unit), units.groups().sum(unit));
  }

  private void addShare(int unit, int district, double share) {
    funding[district] += share * units.funding(unit);
    for (int party = 0; party < units.votes().size(); party++) {
      votes[district][party] += share * units.votes().at(unit, party);
    }
  }

  /** The districts that hold any part of a unit, ascending. */
  public IntStream districts() {
    return unitsOf.keySet().stream().mapToInt(Integer::intValue);
  }

  public int districtCount() {
    return unitsOf.size();
  }

  public long inhabitedDistricts() {
    return Arrays.stream(people).filter(count -> count > 0).count();
  }

  public Set<Integer> unitsOf(int district) {
    return unitsOf.getOrDefault(district, Set.of());
  }

  public String id(int district) {
    return study.sites().get(district).id();
  }

  public Optional<Assignment> whole() {
    return allocation instanceof Assignment assignment ? Optional.of(assignment) : Optional.empty();
  }

  /** The site's stated seats under this plan's terms; NaN where there are none. */
  public double capacity(int site) {
    return study.sites().get(site).capacity().orElse(Double.NaN);
  }

  /** Summed over the districts that have both a load and a capacity. */
  public OptionalDouble overflow(IntToDoubleFunction load) {
    return districts()
        .mapToDouble(site -> Math.max(0, load.applyAsDouble(site) - capacity(site)))
        .filter(Double::isFinite)
        .reduce(Double::sum);
  }

  public OptionalDouble overflow() {
    return overflow(site -> people[site]);
  }

  public double everyone() {
    return sum(people);
  }

  /** The groups that have members. */
  public IntStream groups() {
    return IntStream.range(0, units.groups().size()).filter(group -> total(group) > 0);
  }

  public String groupName(int group) {
    return units.groups().names().get(group);
  }

  public double total(int group) {
    return Arrays.stream(members).mapToDouble(row -> row[group]).sum();
  }

  public double allMembers() {
    return Arrays.stream(members).mapToDouble(Recount::sum).sum();
  }

  public double value(int site) {
    return study.sites().get(site).value().orElse(Double.NaN);
  }

  /** NaN where there is none, as for {@link #value} and {@link #trip}. */
  public double fundingPerPerson(int district) {
    return study.hasFunding() && people[district] > 0
        ? funding[district] / people[district]
        : Double.NaN;
  }

  public double trip(int unit, int site) {
    return study.travel().isPresent() ? study.travel().get().cost(unit, site) : Double.NaN;
  }

  /** The largest value of an open site. */
  public double largestValue() {
    return Arrays.stream(terms.sites()).mapToDouble(this::value).max().orElse(0);
  }

  public double utility(int group) {
    return districts().mapToDouble(district -> members[district][group] * value(district)).sum();
  }

  public double meanValue(int group) {
    return utility(group) / total(group);
  }

  public static double sum(double[] values) {
    return Arrays.stream(values).sum();
  }

  /** The index of the largest, ties going to the first. */
  public static int largest(double[] values) {
    return IntStream.range(0, values.length)
        .reduce((best, next) -> values[next] > values[best] ? next : best)
        .orElse(-1);
  }
}
