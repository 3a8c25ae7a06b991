package org.plumbline.verify.plans;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.model.Assignment;
import org.plumbline.model.Neighbours;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.GroupColumn;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.TripLengths;
import org.plumbline.verify.recount.UnitSetShapes;

/** That {@code better-burden} does the audited plan's job, and falls less on any one group. */
final class BurdenPlanChecks {
  static final String ID = "better-burden";

  private static final double FEWEST_MEMBERS = 20;
  private static final double TRAVEL_GROWTH = 1.05;

  private final PublishedFigures published;
  private final Recount baseline;
  private final Recount audited;
  private final Recount plan;
  private final Study study;

  BurdenPlanChecks(PublishedFigures published, Recount plan, AuditUnderReview audit) {
    this.published = published;
    this.plan = plan;
    baseline = audit.baseline();
    audited = audit.audited();
    study = audit.study;
  }

  static boolean isDue(Study study) {
    return study.kind() == StudyKind.SCHOOLS
        && sharesMoved(study, study.audited().assignment()).values().stream()
            .anyMatch(share -> share > 0);
  }

  /** From the baseline, for each group and subgroup that is large enough to count. */
  private static Map<String, Double> sharesMoved(Study study, Assignment plan) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (GroupColumn group : GroupColumn.of(study.units())) {
      double members = group.in(plan.placed().filter(study.baseline().assignment()::places));
      if (members >= FEWEST_MEMBERS) {
        shares.put(group.name(), group.in(moved(study, plan)) / members);
      }
    }
    return shares;
  }

  private static IntStream moved(Study study, Assignment plan) {
    Assignment baseline = study.baseline().assignment();
    return plan.placed()
        .filter(unit -> baseline.places(unit) && baseline.district(unit) != plan.district(unit));
  }

  void check() {
    noMore(
        each -> moved(study, each.terms.assignment()).mapToDouble(each.units::people).sum(),
        1,
        "moves more people from the baseline than the audited plan");
    published.require(
        PublishedFigures.atMost(
            plan.overflow().orElse(0), audited.overflow().orElse(0) + 1e-9 * audited.everyone()),
        "has more overflow than the audited plan");
    study
        .travel()
        .ifPresent(
            travel ->
                noMore(
                    each -> TripLengths.ofEveryone(each.units, travel, each.allocation).mean(),
                    TRAVEL_GROWTH,
                    "raises mean travel by over 5%"));
    sites();
    study.geography().neighbours().ifPresent(this::pieces);
    new CommunityLimitChecks(published, audited, plan).shapes();
    details(published.at("details"));
  }

  private void noMore(ToDoubleFunction<Recount> figure, double factor, String fault) {
    published.require(
        PublishedFigures.atMost(figure.applyAsDouble(plan), factor * figure.applyAsDouble(audited)),
        fault);
  }

  private void sites() {
    published.requireNone(
        plan.districts()
            .filter(site -> !uses(baseline, site) && !uses(audited, site))
            .mapToObj(plan::id),
        "uses a site that neither the baseline nor the audited plan does");
    List<Integer> closable = study.settings().alternatives().closable();
    published.requireNone(
        closed(plan)
            .filter(site -> uses(audited, site) && !closable.contains(site))
            .mapToObj(plan::id),
        "closes a site that is not closable");
    published.require(
        closed(plan).count() == closed(audited).count(),
        "does not close as many sites as the audited plan");
    published.require(
        PublishedFigures.atMost(seatsClosed(audited), seatsClosed(plan)),
        "closes fewer seats than the audited plan");
  }

  private static boolean uses(Recount each, int site) {
    return !each.unitsOf(site).isEmpty();
  }

  private IntStream closed(Recount each) {
    return baseline.districts().filter(site -> !uses(each, site));
  }

  private double seatsClosed(Recount each) {
    return closed(each).mapToDouble(audited::capacity).filter(Double::isFinite).sum();
  }

  private void pieces(Neighbours neighbours) {
    published.requireNone(
        plan.districts()
            .filter(
                site ->
                    UnitSetShapes.pieces(neighbours, plan.unitsOf(site))
                        > Math.max(
                            UnitSetShapes.pieces(neighbours, baseline.unitsOf(site)),
                            UnitSetShapes.pieces(neighbours, audited.unitsOf(site))))
            .mapToObj(plan::id),
        "has a zone in more pieces than in the baseline or the audited plan");
  }

  private void details(PublishedFigures details) {
    double before = hardestHit(details, "audited_", audited);
    published.require(
        hardestHit(details, "", plan) < before,
        "does not lessen the hardest-hit group's share moved");
    details
        .at("kept_open")
        .expectTexts(closed(audited).filter(site -> uses(plan, site)).mapToObj(plan::id));
    details
        .at("closed_instead")
        .expectTexts(closed(plan).filter(site -> uses(audited, site)).mapToObj(plan::id));
  }

  /** Returns the largest share moved. Of groups that tie, any may be named. */
  private double hardestHit(PublishedFigures details, String prefix, Recount each) {
    Map<String, Double> shares = sharesMoved(study, each.terms.assignment());
    double largest = shares.values().stream().reduce(0.0, Math::max);
    details.expect(prefix + "moved", largest);
    details
        .at(prefix + "group")
        .require(
            PublishedFigures.same(
                shares.getOrDefault(details.text(prefix + "group"), Double.NaN), largest),
            "is not the hardest-hit group");
    return largest;
  }
}
