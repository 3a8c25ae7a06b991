package org.plumbline.study.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Plan;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.plans.Districts;
import org.plumbline.study.plans.NamedAssignment;
import org.plumbline.study.plans.SiteNames;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.units.UnitRows;

/** Turns the plans' sources into plans, making each from the plan that it names in {@code from}. */
public final class Scenarios {
  private static final int NO_PLAN = -1;

  private final ReadContext reading;
  private final List<NamedAssignment> drafts;
  private final Districts districts;
  private final SiteNames names;
  private final List<String> ids;
  private final List<Scenario> scenarios = new ArrayList<>();
  private final int[] parents;

  /** Checks every name that the plans give, and throws the problems found. */
  public Scenarios(
      ReadContext reading,
      UnitRows rows,
      List<NamedAssignment> drafts,
      Districts districts,
      SiteNames names) {
    this.reading = reading;
    this.drafts = drafts;
    this.districts = districts;
    this.names = names;
    ids = drafts.stream().map(draft -> draft.section().name()).toList();
    parents = drafts.stream().mapToInt(draft -> parent(draft.section().at("from"))).toArray();
    IntStream.range(0, parents.length).forEach(this::rejectCircle);
    for (NamedAssignment draft : drafts) {
      reading
          .diagnostics()
          .attempt(() -> new Scenario(draft, districts, rows, names))
          .ifPresent(scenarios::add);
    }
    reading.diagnostics().throwIfProblems();
  }

  private int parent(StudyKey from) {
    if (from.text().isEmpty()) {
      return NO_PLAN;
    }
    String id = from.text().get();
    int plan = new IdIndex(ids, Set.of()).peek(id);
    if (plan == IdIndex.NONE) {
      from.reject(
          "there is no plan \"%s\".%s It takes one of the study's own plans.",
          id, QuotedNames.suggestion(id, ids));
      return NO_PLAN;
    }
    return plan;
  }

  /** The plan, the one that it is from, and so on, until they end or repeat. */
  private List<Integer> ancestry(int plan) {
    List<Integer> chain = new ArrayList<>();
    for (int next = plan; next != NO_PLAN && !chain.contains(next); next = parents[next]) {
      chain.add(next);
    }
    return chain;
  }

  /** Each circle is reported once, at its first plan. */
  private void rejectCircle(int plan) {
    List<Integer> chain = ancestry(plan);
    if (parents[chain.get(chain.size() - 1)] == plan && Collections.min(chain) == plan) {
      drafts
          .get(plan)
          .section()
          .at("from")
          .reject(
              "goes round in a circle: %s from %s. Give one of these plans a column or a file in place of from.",
              chain.stream().map(ids::get).collect(Collectors.joining(" from ")), ids.get(plan));
    }
  }

  /** The assignment that this plan starts from, before any change. */
  public Assignment source(int plan) {
    List<Integer> chain = ancestry(plan);
    return districts.assignment(drafts.get(chain.get(chain.size() - 1)));
  }

  /** Every plan, in the study's order. */
  public List<Plan> plans(Units units, Optional<Neighbours> neighbours, Optional<Travel> travel) {
    Map<Integer, OptionalDouble> stated = new HashMap<>();
    scenarios.stream()
        .flatMap(scenario -> scenario.capacities().keySet().stream())
        .forEach(site -> stated.put(site, districts.sites().get(site).capacity()));
    Map<Integer, Plan> made = new TreeMap<>();
    List<Integer> parentsFirst =
        IntStream.range(0, parents.length)
            .boxed()
            .sorted(Comparator.comparingInt(plan -> ancestry(plan).size()))
            .toList();
    for (int plan : parentsFirst) {
      Plan base =
          parents[plan] == NO_PLAN
              ? new Plan(
                  ids.get(plan),
                  ids.get(plan),
                  source(plan),
                  stated,
                  Optional.empty(),
                  Optional.empty())
              : made.get(parents[plan]);
      if (base != null) {
        warnOfOtherOrigins(drafts.get(plan), base, units);
        reading
            .diagnostics()
            .attempt(() -> scenarios.get(plan).apply(base, units, neighbours, travel))
            .ifPresent(result -> made.put(plan, result));
      }
    }
    reading.diagnostics().throwIfProblems();
    return List.copyOf(made.values());
  }

  private void warnOfOtherOrigins(NamedAssignment draft, Plan base, Units units) {
    List<String> origins = draft.origins();
    if (!origins.isEmpty()) {
      reading
          .diagnostics()
          .warnOfUnits(
              "moves-from-elsewhere",
              units,
              unit ->
                  !origins.get(unit).isEmpty()
                      && names.find(origins.get(unit)) != base.assignment().district(unit),
              draft.section().name(),
              base.id());
    }
  }
}
