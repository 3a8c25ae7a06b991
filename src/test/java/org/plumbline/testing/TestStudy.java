package org.plumbline.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Backdrop;
import org.plumbline.model.Corridor;
import org.plumbline.model.Counts;
import org.plumbline.model.Footprints;
import org.plumbline.model.Geography;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Plan;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Regions;
import org.plumbline.model.Settings;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;
import org.plumbline.model.WalkZones;

/** Builds small studies in memory. Units are "u0", "u1", …, and sites "d0", "d1", …. */
public final class TestStudy {
  private final int[] assignment;
  private final Map<String, double[]> groups = new LinkedHashMap<>();
  private final Map<String, double[]> subgroups = new LinkedHashMap<>();
  private final Map<String, double[]> votes = new LinkedHashMap<>();
  private final List<Plan> earlierPlans = new ArrayList<>();
  private final Map<String, double[]> forecasts = new LinkedHashMap<>();
  private final List<Regions> regions = new ArrayList<>();
  private final List<BitSet> walkZones = new ArrayList<>();
  private Settings.Band band = Settings.Band.DEFAULT;
  private StudyKind kind = StudyKind.SCHOOLS;
  private double[] people;
  private double[] funding = {};
  private double[] values;
  private double[] capacities;
  private double[][] costs;
  private Neighbours neighbours;
  private Footprints footprints;
  private Corridor corridor;
  private OptionalDouble reach = OptionalDouble.empty();
  private boolean unusedSitesOpen;
  private Settings.Parity parity = Settings.Parity.DEFAULT;
  private Settings.Envy envy = Settings.Envy.DEFAULT;
  private Settings.LocalFairness local = Settings.LocalFairness.DEFAULT;
  private Settings.Alternatives alternatives;
  private Settings.Change change = Settings.Change.DEFAULT;
  private Settings.Report report = Settings.Report.DEFAULT;
  private int ensemblePlans;
  private boolean unitCounts = true;

  private TestStudy(int[] assignment) {
    this.assignment = assignment;
  }

  /** Starts from the audited plan: each unit's district. */
  public static TestStudy assigning(int... districtOfUnit) {
    return new TestStudy(districtOfUnit);
  }

  public TestStudy kind(StudyKind kind) {
    this.kind = kind;
    return this;
  }

  /** By default, the groups' sum, else the votes', else one. */
  public TestStudy people(double... byUnit) {
    people = byUnit;
    return this;
  }

  public TestStudy group(String name, double... byUnit) {
    groups.put(name, byUnit);
    return this;
  }

  public TestStudy subgroup(String name, double... byUnit) {
    subgroups.put(name, byUnit);
    return this;
  }

  public TestStudy forecast(String year, double... byUnit) {
    forecasts.put(year, byUnit);
    return this;
  }

  /** Adds a division into the regions "r0", "r1", …, with -1 for a unit in none. */
  public TestStudy regions(String name, int... regionOfUnit) {
    int last = Arrays.stream(regionOfUnit).max().orElseThrow();
    regions.add(
        new Regions(
            name,
            IntStream.rangeClosed(0, last).mapToObj(region -> "r" + region).toList(),
            regionOfUnit));
    return this;
  }

  public TestStudy walkZone(int site, int... units) {
    while (walkZones.size() <= site) {
      walkZones.add(new BitSet());
    }
    Arrays.stream(units).forEach(walkZones.get(site)::set);
    return this;
  }

  public TestStudy band(double least, double most) {
    band = new Settings.Band(least, most);
    return this;
  }

  public TestStudy change(Settings.Change change) {
    this.change = change;
    return this;
  }

  public TestStudy report(Settings.Report report) {
    this.report = report;
    return this;
  }

  public TestStudy party(String name, double... byUnit) {
    votes.put(name, byUnit);
    return this;
  }

  public TestStudy funding(double... byUnit) {
    funding = byUnit;
    return this;
  }

  public TestStudy values(double... bySite) {
    values = bySite;
    return this;
  }

  public TestStudy capacities(double... bySite) {
    capacities = bySite;
    return this;
  }

  /** A travel table, as {@code costs[unit][site]}, with infinity for no route. */
  public TestStudy travel(double[][] costs) {
    this.costs = costs;
    return this;
  }

  public TestStudy reach(double reach) {
    this.reach = OptionalDouble.of(reach);
    return this;
  }

  public TestStudy unusedSitesOpen() {
    unusedSitesOpen = true;
    return this;
  }

  public TestStudy neighbours(Neighbours neighbours) {
    this.neighbours = neighbours;
    return this;
  }

  /** Lays the units out as squares of one metre, row by row. */
  public TestStudy grid(int columns) {
    List<Neighbours.Border> borders = new ArrayList<>();
    for (int unit = 0; unit < assignment.length; unit++) {
      if (unit % columns > 0) {
        borders.add(new Neighbours.Border(unit - 1, unit, 1));
      }
      if (unit >= columns) {
        borders.add(new Neighbours.Border(unit - columns, unit, 1));
      }
    }
    footprints = new Footprints(perUnit(unit -> 1), perUnit(unit -> 4));
    return neighbours(new Neighbours(assignment.length, borders));
  }

  /** Lays the units out in their order on a line, or a ring. */
  public TestStudy corridor(boolean ring) {
    int count = assignment.length;
    corridor = new Corridor(IntStream.range(0, count).boxed().toList(), ring);
    return neighbours(
        new Neighbours(
            count,
            IntStream.range(ring ? 0 : 1, count)
                .mapToObj(unit -> new Neighbours.Border(Math.floorMod(unit - 1, count), unit, 0))
                .toList()));
  }

  /** Adds a plan before the audited one. */
  public TestStudy earlierPlan(String id, int... districtOfUnit) {
    earlierPlans.add(new Plan(id, id, new Assignment(districtOfUnit)));
    return this;
  }

  public TestStudy with(Settings.Parity parity) {
    this.parity = parity;
    return this;
  }

  public TestStudy with(Settings.Envy envy) {
    this.envy = envy;
    return this;
  }

  public TestStudy with(Settings.LocalFairness local) {
    this.local = local;
    return this;
  }

  public TestStudy with(Leeway leeway) {
    alternatives = leeway.settings();
    return this;
  }

  public TestStudy ensemblePlans(int plans) {
    ensemblePlans = plans;
    return this;
  }

  public TestStudy withoutUnitCounts() {
    unitCounts = false;
    return this;
  }

  /** The audited plan's frame. */
  public PlanContext context() {
    Study study = build();
    return new PlanContext(study, study.audited());
  }

  public Study build() {
    Plan audited = new Plan("audited", "Audited", new Assignment(assignment));
    List<Plan> plans = Stream.concat(earlierPlans.stream(), Stream.of(audited)).toList();
    Geography geography =
        new Geography(
            Optional.empty(),
            Optional.empty(),
            Optional.ofNullable(footprints),
            Optional.ofNullable(neighbours),
            Optional.ofNullable(corridor),
            regions,
            walkZones.isEmpty() ? Optional.empty() : Optional.of(new WalkZones(walkZones)));
    Settings settings =
        new Settings(
            unusedSitesOpen,
            band,
            reach,
            parity,
            envy,
            Settings.SpatialInequality.DEFAULT,
            local,
            alternatives == null ? Settings.Alternatives.defaults(kind) : alternatives,
            ensemblePlans,
            unitCounts,
            Settings.DEFAULT_MIN_COUNT,
            change,
            report,
            Set.of());
    return new Study(
        "Test",
        kind,
        "",
        units(),
        geography,
        sites(plans),
        Optional.ofNullable(costs).map(MatrixTravel::new),
        plans,
        audited,
        settings,
        Backdrop.NONE,
        List.of(),
        List.of());
  }

  private Units units() {
    Counts members = counts(groups);
    Counts ballots = counts(votes);
    Counts counted = members.isEmpty() ? ballots : members;
    List<String> ids = IntStream.range(0, assignment.length).mapToObj(unit -> "u" + unit).toList();
    double[] population =
        people != null ? people : perUnit(unit -> counted.isEmpty() ? 1 : counted.sum(unit));
    return new Units(ids, ids, population, members, ballots, funding)
        .withSubgroups(counts(subgroups))
        .withForecasts(counts(forecasts));
  }

  private List<Site> sites(List<Plan> plans) {
    int count =
        1
            + plans.stream()
                .flatMapToInt(plan -> Arrays.stream(plan.assignment().districts()))
                .max()
                .orElseThrow();
    for (double[] bySite : Arrays.asList(values, capacities, costs == null ? null : costs[0])) {
      count = bySite == null ? count : Math.max(count, bySite.length);
    }
    return IntStream.range(0, count)
        .mapToObj(
            site ->
                new Site(
                    "d" + site,
                    "d" + site,
                    Optional.empty(),
                    entry(capacities, site),
                    entry(values, site),
                    OptionalDouble.empty()))
        .toList();
  }

  private double[] perUnit(IntToDoubleFunction value) {
    return IntStream.range(0, assignment.length).mapToDouble(value).toArray();
  }

  private static OptionalDouble entry(double[] bySite, int site) {
    return bySite == null ? OptionalDouble.empty() : OptionalDouble.of(bySite[site]);
  }

  private static Counts counts(Map<String, double[]> columns) {
    return new Counts(List.copyOf(columns.keySet()), columns.values().toArray(double[][]::new));
  }

  private static final class MatrixTravel implements Travel {
    private final double[][] costs;

    MatrixTravel(double[][] costs) {
      this.costs = costs;
    }

    @Override
    public Source source() {
      return Source.TABLE;
    }

    @Override
    public double cost(int unit, int site) {
      return costs[unit][site];
    }

    @Override
    public int[] sitesWithin(int unit, double reach) {
      return IntStream.range(0, costs[unit].length)
          .filter(site -> Double.isFinite(costs[unit][site]) && costs[unit][site] <= reach)
          .toArray();
    }
  }
}
