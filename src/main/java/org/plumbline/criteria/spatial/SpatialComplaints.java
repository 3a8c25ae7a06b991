package org.plumbline.criteria.spatial;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Remedy;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.goals.DistrictNames;
import org.plumbline.model.Assignment;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.model.Units;

/**
 * The cases of the districts that fall furthest below their neighbours, in a plan that violates the
 * criterion. Neighbours are pooled by their people, so that a tiny rich one cannot make a case.
 */
final class SpatialComplaints {
  private static final int MOST_COMPLAINTS = 3;

  /** A remedy must close at least this share of the district's shortfall to be cited. */
  private static final double LEAST_RELIEF = 0.01;

  /** A plan, and what it would give the people who are in one district today. */
  private record Relief(String planId, double amount) {}

  private final Frame frame;
  private final Landscape landscape;
  private final SpatialFinding finding;

  SpatialComplaints(Frame frame, Landscape landscape, SpatialFinding finding) {
    this.frame = frame;
    this.landscape = landscape;
    this.finding = finding;
  }

  List<Complaint> file(List<Remedy> remedies) {
    if (finding.verdict() != Verdict.VIOLATED) {
      return List.of();
    }
    return landscape
        .districts()
        .filter(district -> shortfall(district) > finding.tolerance() * neighboursAmount(district))
        .boxed()
        .sorted(Comparator.comparingDouble(this::shortfall).reversed())
        .limit(MOST_COMPLAINTS)
        .map(district -> complaint(district, relief(district, remedies)))
        .toList();
  }

  private Complaint complaint(int district, Optional<Relief> relief) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("people", landscape.people(district));
    figures.put("amount", landscape.amount(district));
    figures.put("neighbours_amount", neighboursAmount(district));
    figures.put("shortfall", shortfall(district));
    figures.put("index", finding.index());
    figures.put("tolerance", finding.tolerance());
    relief.ifPresent(plan -> figures.put("amount_after", plan.amount()));
    return new Complaint(
        SpatialCriterion.ID,
        landscape.site(district).name(),
        Complaint.Grounds.VIOLATION,
        claim(district),
        landscape.people(district),
        figures,
        IntStream.concat(IntStream.of(district), landscape.neighbours(district))
            .mapToObj(each -> landscape.site(each).id())
            .toList(),
        Optional.empty(),
        new Evidence.Allocated(frame.assignment()),
        relief.map(Relief::planId));
  }

  private Message claim(int district) {
    String kind = frame.study().kind().key();
    return Message.of(
        finding.basis() == SpatialFinding.Basis.FUNDING
            ? "spatial.claim.funding"
            : "spatial.claim.value",
        DistrictNames.of(landscape.site(district)),
        Message.of("spatial.amount", landscape.amount(district)),
        Message.of("spatial.amount", neighboursAmount(district)),
        shortfall(district) / neighboursAmount(district),
        landscape.degree(district),
        Message.of("spatial.person." + kind),
        Message.of("spatial.zone." + kind));
  }

  /** Of the plans that lower the index, the one that does most for the district's people. */
  private Optional<Relief> relief(int district, List<Remedy> remedies) {
    double enough = landscape.amount(district) + LEAST_RELIEF * shortfall(district);
    return remedies.stream()
        .filter(
            remedy ->
                remedy.finding() instanceof SpatialFinding after && after.index() < finding.index())
        .map(remedy -> new Relief(remedy.planId(), amountAfter(district, remedy.assignment())))
        .filter(relief -> relief.amount() >= enough)
        .max(Comparator.comparingDouble(Relief::amount));
  }

  private double amountAfter(int district, Assignment plan) {
    Landscape after = new Landscape(frame.study(), plan);
    Units units = frame.study().units();
    return IntStream.range(0, units.count())
            .filter(unit -> frame.assignment().district(unit) == district)
            .mapToDouble(unit -> units.people(unit) * after.amount(plan.district(unit)))
            .sum()
        / landscape.people(district);
  }

  private double neighboursAmount(int district) {
    return landscape.pooledAmount(landscape.neighbours(district));
  }

  private double shortfall(int district) {
    return neighboursAmount(district) - landscape.amount(district);
  }
}
