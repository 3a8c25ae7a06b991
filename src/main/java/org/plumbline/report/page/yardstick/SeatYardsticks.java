package org.plumbline.report.page.yardstick;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.envy.IdealEnvyDetails;
import org.plumbline.criteria.envy.IdealEnvyDetails.SideOutcome;
import org.plumbline.criteria.proportionality.IdealProportionalityDetails;
import org.plumbline.criteria.proportionality.ProportionalityFinding;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Describes the three yardsticks that seat people by group. */
public final class SeatYardsticks {
  private SeatYardsticks() {}

  public static List<Yardstick> ofProportionality(AuditView view) {
    return List.of(
        Yardstick.of(
            "ideal-proportionality",
            IdealProportionalityDetails.class,
            (plan, details) -> proportionality(view, plan, details)),
        new Yardstick("ideal-max-min", plan -> maxMin(view, plan)));
  }

  public static Yardstick ofEnvy(AuditView view) {
    return Yardstick.of(
        "ideal-envy", IdealEnvyDetails.class, (plan, details) -> envy(view, details));
  }

  private static YardstickDescription proportionality(
      AuditView view, PlanAudit plan, IdealProportionalityDetails details) {
    long t = plan.finding(ProportionalityFinding.class).orElseThrow().t();
    boolean vacuous = view.audited().finding(ProportionalityFinding.class).orElseThrow().vacuous();
    BlockListBuilder findings = view.newBlocks();
    if (vacuous) {
      findings.text("yardstick.proportionality.vacuous");
    } else {
      findings.text("yardstick.proportionality.result", t);
    }
    BlockListBuilder working =
        view.newBlocks()
            .text("yardstick.proportionality.cuts", details.cuts(), details.guaranteedT(), t);
    return new YardstickDescription(findings.blocks(), working.blocks());
  }

  private static YardstickDescription maxMin(AuditView view, PlanAudit plan) {
    BlockListBuilder findings = view.newBlocks();
    plan.computed()
        .flatMap(ComputedPlan::bound)
        .ifPresent(
            bound ->
                findings.text(
                    "yardstick.max-min.bound",
                    view.words().limit(NumberStyle.FINE_PERCENT, bound)));
    return new YardstickDescription(findings.blocks(), List.of());
  }

  private static YardstickDescription envy(AuditView view, IdealEnvyDetails details) {
    Words words = view.words();
    List<String> sentences = new ArrayList<>();
    for (SideOutcome side : details.sides()) {
      Words.Pair scores = words.apart(NumberStyle.AMOUNT, side.meanBefore(), side.meanAfter());
      sentences.add(
          words.say(
              scores.looksEqual() ? "yardstick.envy.side-stays" : "yardstick.envy.side",
              side.side(),
              words.count(side.people()),
              scores.first(),
              scores.second()));
    }
    String taken = details.caseTaken().name().toLowerCase(Locale.ROOT);
    return new YardstickDescription(
        List.of(Block.text(String.join(" ", sentences))),
        view.newBlocks().text("yardstick.envy.case." + taken, details.pathMoves()).blocks());
  }
}
