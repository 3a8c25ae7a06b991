package org.plumbline.model;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The small areas that plans are made of, with who lives in them. */
public final class Units {
  private final List<String> ids;
  private final List<String> names;
  private final double[] people;
  private final Counts groups;
  private final Counts subgroups;
  private final Counts forecasts;
  private final Counts votes;
  private final double[] funding;

  /** {@code funding} is empty when the study gives none for its units. */
  public Units(
      List<String> ids,
      List<String> names,
      double[] people,
      Counts groups,
      Counts votes,
      double[] funding) {
    this(ids, names, people, groups, Counts.NONE, Counts.NONE, votes, funding);
  }

  private Units(
      List<String> ids,
      List<String> names,
      double[] people,
      Counts groups,
      Counts subgroups,
      Counts forecasts,
      Counts votes,
      double[] funding) {
    this.ids = List.copyOf(ids);
    this.names = List.copyOf(names);
    this.people = people;
    this.groups = groups;
    this.subgroups = subgroups;
    this.forecasts = forecasts;
    this.votes = votes;
    this.funding = funding;
  }

  public Units withSubgroups(Counts subgroups) {
    return new Units(ids, names, people, groups, subgroups, forecasts, votes, funding);
  }

  public Units withForecasts(Counts forecasts) {
    return new Units(ids, names, people, groups, subgroups, forecasts, votes, funding);
  }

  Units withGroups(Counts otherGroups, Counts otherSubgroups) {
    return new Units(ids, names, people, otherGroups, otherSubgroups, forecasts, votes, funding);
  }

  public int count() {
    return people.length;
  }

  public String id(int unit) {
    return ids.get(unit);
  }

  /** Each unit's number by its id, built anew on every call. */
  public Map<String, Integer> indexById() {
    return IntStream.range(0, count()).boxed().collect(Collectors.toMap(this::id, unit -> unit));
  }

  /** The unit's name, which is its id when it has no other. */
  public String name(int unit) {
    return names.get(unit);
  }

  public double people(int unit) {
    return people[unit];
  }

  /** Demographic groups. They need not sum to the population: they may count adults only. */
  public Counts groups() {
    return groups;
  }

  /** Such as those on a low income. They may overlap the groups and each other. */
  public Counts subgroups() {
    return subgroups;
  }

  /** People in later years, a column for each year. */
  public Counts forecasts() {
    return forecasts;
  }

  /** People who belong to no group. They take up seats all the same. */
  public double ungrouped(int unit) {
    return Math.max(0, people[unit] - groups.sum(unit));
  }

  public Counts votes() {
    return votes;
  }

  /** What people take sides by: their votes, or their groups in a study without votes. */
  public Counts sides() {
    return votes.isEmpty() ? groups : votes;
  }

  public boolean hasFunding() {
    return funding.length > 0;
  }

  /** The money that moves with the unit; zero when the study gives none. */
  public double funding(int unit) {
    return hasFunding() ? funding[unit] : 0;
  }
}
