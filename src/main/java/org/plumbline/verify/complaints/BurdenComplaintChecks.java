package org.plumbline.verify.complaints;

import static org.plumbline.verify.published.PublishedFigures.finite;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.Headline;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.Unreadable;
import org.plumbline.verify.recount.Change;
import org.plumbline.verify.recount.Recount;

/** A group that the audited plan moves much more often than everyone else. */
final class BurdenComplaintChecks implements ComplaintChecks {
  static final String KIND = "burden";

  private static final int FEWEST_MOVERS = 20;
  private static final double MARGIN = 0.01;

  /** The figures that the complaint repeats from the audited plan's change, where they apply. */
  private static final List<String> REPEATED =
      List.of(
          "moved",
          "others_moved",
          "ratio",
          "share_of_movers",
          "to_higher_value",
          "to_lower_value",
          "travel_before",
          "travel_after",
          "mean_funding_before",
          "mean_funding_after");

  @Override
  public Stream<String> due(AuditUnderReview audit) {
    String audited = audit.study.audited().id();
    return audit.study.kind() == StudyKind.ELECTIONS
        ? Stream.empty()
        : audit.change(audited).groups.keySet().stream()
            .filter(group -> isBurdened(group, audited, audit));
  }

  private static boolean isBurdened(String group, String plan, AuditUnderReview audit) {
    Change.Share share = audit.change(plan).groups.get(group);
    return share != null
        && share.own().moved >= FEWEST_MOVERS - Recount.PEOPLE_MARGIN
        && share.whole().members - share.own().members > Recount.PEOPLE_MARGIN
        && share.ratio().stream()
            .allMatch(ratio -> ratio >= audit.study.settings().change().ratio() - 1e-9);
  }

  @Override
  public void complaint(PublishedFigures complaint, AuditUnderReview audit) {
    String group = complaint.text("group");
    String audited = audit.study.audited().id();
    if (due(audit).noneMatch(group::equals)) {
      throw new Unreadable("the audited plan does not move the group often enough for it");
    }
    audit.requireEvidenceIsAuditedPlan(complaint);
    Change.Share share = share(group, audited, audit);
    complaint.expect("grounds", KIND);
    complaint.expect("affected", share.own().moved);
    PublishedFigures figures = complaint.at("figures");
    figures.expect("people", share.own().members);
    figures.expect("movers", share.own().moved);
    figures.expect("excess_moved", excess(share));
    figures.expect("least_ratio", audit.study.settings().change().ratio());
    PublishedFigures change = audit.claimsOf(audited).at("change").at("by_group").at(group);
    REPEATED.forEach(name -> figures.expect(name, finite(change.number(name))));
    moversFunding(figures, group, audit.change(audited));
    double[] leavers = leavers(group, audit.change(audited));
    NamedDistricts.requireHighest(
        complaint,
        audit.baseline(),
        IntStream.range(0, leavers.length).filter(site -> leavers[site] > Recount.PEOPLE_MARGIN),
        site -> leavers[site],
        NamedDistricts.MOST);
    if (audit.remedy(complaint).isPresent()) {
      remedy(complaint, share, leavers, audit);
    }
  }

  private static void moversFunding(PublishedFigures figures, String group, Change change) {
    double movers = 0;
    double before = 0;
    double after = 0;
    for (var route : change.routes.members(group).entrySet()) {
      int from = route.getKey().from();
      int to = route.getKey().to();
      double earlier = change.routes.earlier.fundingPerPerson(from);
      double later = change.routes.later.fundingPerPerson(to);
      if (change.moves(from, to) && Double.isFinite(earlier - later)) {
        movers += route.getValue();
        before += route.getValue() * earlier;
        after += route.getValue() * later;
      }
    }
    figures.expect("movers_funding_before", finite(before / movers));
    figures.expect("movers_funding_after", finite(after / movers));
  }

  private static void remedy(
      PublishedFigures complaint, Change.Share share, double[] leavers, AuditUnderReview audit) {
    String group = complaint.text("group");
    Change.Share after = share(group, complaint.text("remedy"), audit);
    double[] leaversAfter = leavers(group, audit.change(complaint.text("remedy")));
    List<Integer> named = NamedDistricts.of(complaint, audit.baseline());
    double namedNow = named.stream().mapToDouble(site -> leavers[site]).sum();
    double namedAfter = named.stream().mapToDouble(site -> leaversAfter[site]).sum();
    PublishedFigures figures = complaint.at("figures");
    figures.expect("remedy_movers", after.own().moved);
    figures.expect("remedy_moved", after.moved());
    figures.expect("named_movers", namedNow);
    figures.expect("remedy_named_movers", namedAfter);
    complaint.require(
        PublishedFigures.atMost(after.own().moved + 1, share.own().moved)
            && PublishedFigures.atMost(namedAfter + 1, namedNow),
        "its remedy does not move fewer of the group, overall and from the districts that it names");
  }

  @Override
  public ComplaintBasis basis(PublishedFigures complaint, AuditUnderReview audit) {
    String group = complaint.text("group");
    Change.Share share = share(group, audit.study.audited().id(), audit);
    return new ComplaintBasis(
        new Headline("excess_moved", true, MARGIN),
        excess(share) / share.moved(),
        id -> audit.change(id).groups.containsKey(group) ? excess(share(group, id, audit)) : 0,
        id -> isBurdened(group, id, audit));
  }

  private static Change.Share share(String group, String plan, AuditUnderReview audit) {
    return Optional.ofNullable(audit.change(plan).groups.get(group))
        .orElseThrow(() -> new Unreadable("the study has no group '" + group + "'"));
  }

  private static double excess(Change.Share share) {
    return share.moved() - share.othersMoved();
  }

  /** How many of the group leave each of the baseline's districts. */
  private static double[] leavers(String group, Change change) {
    double[] leavers = new double[change.routes.earlier.people.length];
    change
        .routes
        .members(group)
        .forEach(
            (route, members) ->
                leavers[route.from()] += change.moves(route.from(), route.to()) ? members : 0);
    return leavers;
  }
}
