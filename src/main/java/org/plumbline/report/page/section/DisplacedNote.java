package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.Plan;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Tells where a plan with {@code close} sends the people of the closed sites, and how far. */
final class DisplacedNote {
  private static final int MOST_NAMED = 3;

  private final AuditView view;
  private final Words words;
  private final Study study;
  private final Plan plan;
  private final Plan origin;

  /** The units that the origin sends to a site that the plan closes. */
  private final int[] units;

  private DisplacedNote(AuditView view, Plan plan) {
    this.view = view;
    this.plan = plan;
    words = view.words();
    study = view.study();
    origin = beforeClosures(study, plan);
    List<Integer> closed = closed(plan);
    units =
        plan.assignment()
            .placed()
            .filter(unit -> closed.contains(origin.assignment().district(unit)))
            .toArray();
  }

  /** One note for each given plan that closes a site. */
  static List<Block> all(AuditView view) {
    return view.study().plans().stream()
        .flatMap(plan -> new DisplacedNote(view, plan).text().stream())
        .<Block>map(Block::note)
        .toList();
  }

  private static List<Integer> closed(Plan plan) {
    return plan.drawn().map(Plan.Drawn::closed).orElse(List.of());
  }

  /** A plan inherits the closures of the one that it changes, so this may be several steps back. */
  private static Plan beforeClosures(Study study, Plan plan) {
    if (closed(plan).isEmpty()) {
      return plan;
    }
    return study.plans().stream()
        .filter(other -> plan.from().equals(Optional.of(other.id())))
        .findFirst()
        .map(base -> beforeClosures(study, base))
        .orElse(study.baseline());
  }

  private Optional<String> text() {
    if (units.length == 0) {
      return Optional.empty();
    }
    String title = words.say("report.quoted", plan.title());
    String closed = sitesUnder(origin);
    // Counts and trips over a few units, or an order by size, would give withheld counts away.
    if (!study.settings().publishUnitCounts()) {
      return Optional.of(words.say("plan.displaced.withheld", title, closed, sitesUnder(plan)));
    }
    double people = people(unit -> true);
    if (people == 0) {
      return Optional.empty();
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(words.say("plan.displaced", title, closed, words.count(people), destinations()));
    study.travel().ifPresent(travel -> sentences.addAll(trips(travel)));
    return Optional.of(String.join(" ", sentences));
  }

  private String sitesUnder(Plan under) {
    return view.districtNames(
        Arrays.stream(units)
            .map(under.assignment()::district)
            .distinct()
            .sorted()
            .mapToObj(this::id)
            .toList(),
        MOST_NAMED);
  }

  private String destinations() {
    Map<Integer, Double> received = new TreeMap<>();
    for (int unit : units) {
      received.merge(plan.assignment().district(unit), study.units().people(unit), Double::sum);
    }
    return words.list(
        received.entrySet().stream()
            .filter(site -> site.getValue() > 0)
            .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
            .map(
                site ->
                    words.say(
                        "plan.displaced.destination",
                        view.districtName(id(site.getKey())),
                        words.count(site.getValue())))
            .toList(),
        MOST_NAMED);
  }

  private List<String> trips(Travel travel) {
    IntToDoubleFunction before = unit -> travel.cost(unit, origin.assignment().district(unit));
    IntToDoubleFunction after = unit -> travel.cost(unit, plan.assignment().district(unit));
    OptionalDouble longest =
        Arrays.stream(units)
            .filter(unit -> study.units().people(unit) > 0)
            .mapToDouble(after)
            .filter(Double::isFinite)
            .max();
    List<String> sentences = new ArrayList<>();
    OptionalDouble reach = view.audited().measures().reach();
    if (longest.isPresent() && reach.isPresent()) {
      sentences.add(
          words.say(
              "plan.displaced.beyond",
              words.show(NumberStyle.TRAVEL, reach.getAsDouble()),
              words.count(beyond(after, reach.getAsDouble())),
              words.count(beyond(before, reach.getAsDouble()))));
    }
    longest.ifPresent(
        trip ->
            sentences.add(
                words.say("plan.displaced.longest", words.show(NumberStyle.TRAVEL, trip))));
    double noRoute = people(unit -> !Double.isFinite(after.applyAsDouble(unit)));
    if (noRoute > 0) {
      sentences.add(words.say("plan.displaced.no-route", words.count(noRoute)));
    }
    return sentences;
  }

  private double beyond(IntToDoubleFunction trip, double reach) {
    return people(
        unit -> Double.isFinite(trip.applyAsDouble(unit)) && trip.applyAsDouble(unit) > reach);
  }

  private double people(IntPredicate counted) {
    return Arrays.stream(units).filter(counted).mapToDouble(study.units()::people).sum();
  }

  private String id(int site) {
    return study.sites().get(site).id();
  }
}
