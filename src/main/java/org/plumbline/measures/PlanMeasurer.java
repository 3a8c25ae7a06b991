package org.plumbline.measures;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.plumbline.model.Allocation;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;

/**
 * Computes the companion measures of a plan, in time linear in its units apart from sorting trips.
 */
public final class PlanMeasurer {
  private final PlanContext context;
  private final Study study;
  private final Tally tally;
  private final DistrictTotals totals;
  private final int[] districts;
  private final ShapeMeasures shapeMeasures;
  private final TravelMeasures travelMeasures;
  private final SeatUse seatUse;
  private final BoardMeasures boardMeasures;

  private PlanMeasurer(PlanContext context, Allocation allocation) {
    this.context = context;
    study = context.study();
    tally = new Tally(study, allocation);
    totals = new DistrictTotals(study, allocation);
    districts = totals.districts();
    shapeMeasures = new ShapeMeasures(study, allocation);
    travelMeasures = new TravelMeasures(study, allocation);
    seatUse = new SeatUse(study, districts, tally::people);
    boardMeasures = new BoardMeasures(study, allocation);
  }

  public static Measures measure(PlanContext context, Allocation allocation) {
    return new PlanMeasurer(context, allocation).measurePlan();
  }

  private Measures measurePlan() {
    double meanSize = tally.totalPeople() / districts.length;
    List<DistrictMeasures> rows =
        Arrays.stream(districts).mapToObj(district -> measureDistrict(district, meanSize)).toList();
    return new Measures(
        districts.length,
        tally.totalPeople(),
        shapeMeasures.pieces(),
        shapeMeasures.cutEdges(),
        rows.stream().mapToDouble(row -> Math.abs(row.sizeDeviation())).max().orElse(0),
        mean(rows, DistrictMeasures::polsbyPopper),
        mean(rows, DistrictMeasures::reock),
        mean(rows, DistrictMeasures::convexHull),
        travelMeasures.mean(),
        context.reach(),
        seatUse.overflow(),
        enrolledOverflow(),
        seatUse.inBand(),
        boardMeasures.forecasts(districts),
        boardMeasures.walkers(),
        boardMeasures.splits(tally),
        election().flatMap(Election::summarise),
        SegregationIndices.of(tally, study.units().groups().names(), districts),
        travelMeasures.byGroup(),
        rows,
        shapeMeasures.unmeasured());
  }

  private DistrictMeasures measureDistrict(int district, double meanSize) {
    Site site = study.sites().get(district);
    double people = tally.people(district);
    List<String> parties = totals.parties();
    double[] votes = totals.votes(district);
    return new DistrictMeasures(
        site.id(),
        site.name(),
        totals.units(district),
        people,
        meanSize > 0 ? people / meanSize - 1 : 0,
        byName(study.units().groups().names(), group -> tally.members(district, group)),
        byName(parties, party -> votes[party]),
        Election.winner(votes).stream().mapToObj(parties::get).findFirst(),
        site.capacity(),
        site.enrolment(),
        seatUse.use(district),
        boardMeasures.walkers(district),
        site.value(),
        study.hasFunding() && people > 0
            ? OptionalDouble.of((totals.funding(district) + site.funding().orElse(0)) / people)
            : OptionalDouble.empty(),
        travelMeasures.mean(district),
        shapeMeasures.pieces(district),
        shapeMeasures.polsbyPopper(district),
        shapeMeasures.reock(district),
        shapeMeasures.convexHull(district));
  }

  private Optional<Election> election() {
    List<double[]> votes = Arrays.stream(districts).mapToObj(totals::votes).toList();
    return totals.parties().size() < 2
        ? Optional.empty()
        : Optional.of(new Election(totals.parties(), votes));
  }

  private OptionalDouble enrolledOverflow() {
    List<Site> sites = study.sites();
    int[] enrolled =
        Arrays.stream(districts).filter(site -> sites.get(site).enrolment().isPresent()).toArray();
    return new SeatUse(study, enrolled, site -> sites.get(site).enrolment().orElseThrow())
        .overflow();
  }

  private static OptionalDouble mean(
      List<DistrictMeasures> rows, Function<DistrictMeasures, OptionalDouble> figure) {
    return rows.stream().flatMapToDouble(row -> figure.apply(row).stream()).average();
  }

  private static Map<String, Double> byName(List<String> names, IntToDoubleFunction count) {
    Map<String, Double> counts = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      counts.put(names.get(i), count.applyAsDouble(i));
    }
    return counts;
  }
}
