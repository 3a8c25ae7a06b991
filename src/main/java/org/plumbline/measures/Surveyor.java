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
import org.plumbline.model.Frame;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Tally;

/** Takes the companion measures of a plan, in time linear in its units but for sorting trips. */
public final class Surveyor {
  private final Frame frame;
  private final Study study;
  private final Tally tally;
  private final Holdings holdings;
  private final int[] districts;
  private final Layout layout;
  private final Journeys journeys;

  private Surveyor(Frame frame, Allocation allocation) {
    this.frame = frame;
    study = frame.study();
    tally = new Tally(study, allocation);
    holdings = new Holdings(study, allocation);
    districts = holdings.districts();
    layout = new Layout(study, allocation);
    journeys = new Journeys(study, allocation);
  }

  public static Measures measure(Frame frame, Allocation allocation) {
    return new Surveyor(frame, allocation).measurePlan();
  }

  private Measures measurePlan() {
    double meanSize = tally.totalPeople() / districts.length;
    List<DistrictMeasures> rows =
        Arrays.stream(districts).mapToObj(district -> measureDistrict(district, meanSize)).toList();
    return new Measures(
        districts.length,
        tally.totalPeople(),
        layout.pieces(),
        layout.cutEdges(),
        rows.stream().mapToDouble(row -> Math.abs(row.sizeDeviation())).max().orElse(0),
        mean(rows, DistrictMeasures::polsbyPopper),
        mean(rows, DistrictMeasures::reock),
        mean(rows, DistrictMeasures::convexHull),
        journeys.mean(),
        frame.reach(),
        overflow(),
        election().flatMap(Election::summarise),
        Evenness.of(tally, study.units().groups().names(), districts),
        journeys.byGroup(),
        rows,
        layout.unmeasured());
  }

  private DistrictMeasures measureDistrict(int district, double meanSize) {
    Site site = study.sites().get(district);
    double people = tally.people(district);
    List<String> parties = holdings.parties();
    double[] votes = holdings.votes(district);
    return new DistrictMeasures(
        site.id(),
        site.name(),
        holdings.units(district),
        people,
        meanSize > 0 ? people / meanSize - 1 : 0,
        byName(study.units().groups().names(), group -> tally.members(district, group)),
        byName(parties, party -> votes[party]),
        Election.winner(votes).stream().mapToObj(parties::get).findFirst(),
        site.capacity(),
        site.value(),
        study.hasFunding() && people > 0
            ? OptionalDouble.of((holdings.funding(district) + site.funding().orElse(0)) / people)
            : OptionalDouble.empty(),
        journeys.mean(district),
        layout.pieces(district),
        layout.polsbyPopper(district),
        layout.reock(district),
        layout.convexHull(district));
  }

  private Optional<Election> election() {
    List<double[]> votes = Arrays.stream(districts).mapToObj(holdings::votes).toList();
    return holdings.parties().size() < 2
        ? Optional.empty()
        : Optional.of(new Election(holdings.parties(), votes));
  }

  private OptionalDouble overflow() {
    List<Site> sites = study.sites();
    return Arrays.stream(districts)
        .filter(site -> sites.get(site).capacity().isPresent())
        .mapToDouble(
            site -> Math.max(0, tally.people(site) - sites.get(site).capacity().orElseThrow()))
        .reduce(Double::sum);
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
