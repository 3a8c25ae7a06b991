package org.plumbline.report.page.section;

import java.util.List;
import java.util.Optional;
import org.plumbline.audit.PlanKind;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.report.page.view.AuditView;

/**
 * Sets a local-fairness complaint among the other given plans and the neutral maps, since many maps
 * fail that test.
 */
public record ElectoralComparison(AuditView view, Complaint complaint) {
  /** The seats against neutral maps; absent without votes, or where those maps do not settle it. */
  public Optional<String> seats() {
    if (!applies()) {
      return Optional.empty();
    }
    return view.audit()
        .ensemble()
        .flatMap(ensemble -> new NeutralMaps(view, ensemble).summary())
        .flatMap(summary -> seatsWon().map(won -> won + " " + summary));
  }

  /** The neutral maps count the first party's seats. */
  private Optional<String> seatsWon() {
    return view.audited()
        .measures()
        .partisan()
        .map(
            result -> {
              String party = view.study().units().votes().names().get(0);
              return view.say(
                  "complaint.seats",
                  party,
                  result.seatsWon().getOrDefault(party, 0),
                  view.audited().measures().districts());
            });
  }

  /** How many of the other given plans leave this side such an area too. */
  public Optional<String> otherPlans() {
    List<LocalFinding> others =
        view.plans(PlanKind.INPUT).stream()
            .filter(plan -> applies() && !view.isAudited(plan))
            .flatMap(plan -> plan.finding(LocalFinding.class).stream())
            .toList();
    long same =
        others.stream()
            .filter(
                finding ->
                    finding.groups().stream().anyMatch(g -> g.side().equals(complaint.group())))
            .count();
    long failing = others.stream().filter(each -> each.verdict() == Verdict.VIOLATED).count();
    return others.isEmpty()
        ? Optional.empty()
        : Optional.of(view.say("complaint.other-plans", others.size(), failing, same));
  }

  private boolean applies() {
    return complaint.evidence() instanceof Evidence.UnitSet;
  }
}
