package org.plumbline.report.page.complaint;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Complaint;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.Tolerance;
import org.plumbline.report.page.view.AuditView;

/** Names those whose funding falls because a remedy joins them with the complaining district. */
public record RemedyPayers(AuditView view, Complaint complaint, PlanAudit remedy) {
  private static final int MOST_NAMED = 3;

  /** People of one audited district, and their funding per person. */
  private record Joiners(String district, double people, double before, double after) {
    double loss() {
      return people * (before - after);
    }
  }

  /** Absent unless the complaint is a district's, and someone who joins it loses. */
  public Optional<String> sentence() {
    if (new ComplaintFigures(view, complaint).value("amount_after").isEmpty()) {
      return Optional.empty();
    }
    String subject = complaint.districts().get(0);
    List<String> payers =
        remedy.changeFromAudited().stream()
            .flatMap(change -> joiners(subject, change))
            .filter(joiners -> joiners.loss() > Tolerance.FIGURE)
            .sorted(Comparator.comparingDouble(Joiners::loss).reversed())
            .map(this::describe)
            .toList();
    return payers.isEmpty()
        ? Optional.empty()
        : Optional.of(
            view.say(
                "complaint.payers",
                view.districtName(subject),
                view.words().list(payers, MOST_NAMED)));
  }

  private Stream<Joiners> joiners(String subject, PlanChange change) {
    List<String> hosts =
        change.flows().stream()
            .filter(flow -> flow.from().equals(subject))
            .map(PlanChange.Flow::to)
            .toList();
    Stream<Joiners> arriving =
        change.flows().stream()
            .filter(flow -> !flow.from().equals(subject))
            .filter(flow -> flow.to().equals(subject) || hosts.contains(flow.to()))
            .map(
                flow ->
                    new Joiners(
                        flow.from(),
                        flow.people(),
                        flow.fundingBefore().orElse(Double.NaN),
                        flow.fundingAfter().orElse(Double.NaN)));
    Stream<Joiners> staying =
        view.audited().measures().byDistrict().stream()
            .filter(district -> hosts.contains(district.id()))
            .map(district -> staying(district, change));
    return Stream.concat(arriving, staying);
  }

  private Joiners staying(DistrictMeasures host, PlanChange change) {
    double leavers =
        change.flows().stream()
            .filter(flow -> flow.from().equals(host.id()))
            .mapToDouble(PlanChange.Flow::people)
            .sum();
    double after =
        remedy.measures().byDistrict().stream()
            .filter(district -> district.id().equals(host.id()))
            .flatMapToDouble(district -> district.fundingPerPerson().stream())
            .findFirst()
            .orElse(Double.NaN);
    return new Joiners(
        host.id(), host.people() - leavers, host.fundingPerPerson().orElse(Double.NaN), after);
  }

  private String describe(Joiners joiners) {
    return view.say(
        "complaint.payer",
        view.words().count(joiners.people()),
        view.districtName(joiners.district()),
        view.words().share(1 - joiners.after() / joiners.before()),
        view.words().money(joiners.before()));
  }
}
