package org.plumbline.verify.plans;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.StudyKind;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** What a {@code better-*} plan promises: its limits, and its list of moves. */
public final class AdoptablePlanChecks {
  private static final String SEATS = "better-seats";

  private AdoptablePlanChecks() {}

  /** The adoptable plans that are due whichever criteria were run. */
  public static List<String> boardPlansDue(Recount audited) {
    List<String> due = new ArrayList<>();
    if (hasSeats(audited)) {
      due.add(SEATS);
    }
    if (BurdenPlanChecks.isDue(audited.study)) {
      due.add(BurdenPlanChecks.ID);
    }
    if (audited.study.settings().alternatives().pairing()) {
      due.add(PairingPlanChecks.ID);
    }
    return due;
  }

  static boolean hasSeats(Recount audited) {
    return audited.study.kind() == StudyKind.SCHOOLS && audited.overflow().isPresent();
  }

  static void check(PublishedFigures published, Recount plan, AuditUnderReview audit) {
    String id = published.text("id");
    if (id.equals(PairingPlanChecks.ID)) {
      new PairingPlanChecks(published, plan, audit.audited()).check();
      return;
    }
    LimitChecks usual = new LimitChecks(published, audit.audited(), plan);
    if (id.equals(BurdenPlanChecks.ID)) {
      new BurdenPlanChecks(published, plan, audit).check();
    } else {
      usual.adoptable();
      if (audit.scope.recorded()) {
        new CommunityLimitChecks(published, audit.audited(), plan).all();
      }
    }
    if (id.equals(SEATS)) {
      seats(published, plan, audit.audited());
    }
    usual.movesListed(
        audit.folder.rows(
            "plans/" + id + ".moves.csv",
            audit.study.settings().publishUnitCounts() ? "unit,from,to,people" : "unit,from,to"));
  }

  /** A curve and a bound are due only where overflow falls. */
  private static void seats(PublishedFigures published, Recount plan, Recount audited) {
    double before = audited.overflow().orElse(0);
    double after = plan.overflow().orElse(0);
    boolean falls = PublishedFigures.exceeds(before, after + Recount.PEOPLE_MARGIN);
    published.require(
        falls
            || BoardMeasureChecks.inBand(plan, plan.people).orElse(0)
                > BoardMeasureChecks.inBand(audited, audited.people).orElse(0),
        "has neither less overflow nor more sites in the band");
    if (falls) {
      published.at("bound").expect("figure", "measures.overflow");
      published.at("bound").expect("side", "lower");
      List<PublishedFigures> curve = published.at("curve").items();
      published.require(!curve.isEmpty(), "has no curve");
      if (!curve.isEmpty()) {
        curve.get(0).expect("value", before);
        curve.get(curve.size() - 1).expect("value", after);
      }
    }
  }
}
