package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.adoptable.SeatsPlan;
import org.plumbline.audit.board.BurdenPlan;
import org.plumbline.audit.board.PairingDetails;
import org.plumbline.audit.board.PairingPlan;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.board.BoardIndicators;
import org.plumbline.report.page.change.BurdenWording;
import org.plumbline.report.page.change.PairTable;
import org.plumbline.report.page.change.SiteFigures;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.MeasureIndicators;

/** Writes up the adoptable plans that answer a board's own questions, and serve no criterion. */
final class BoardPanels {
  private final AuditView view;
  private final Words words;

  BoardPanels(AuditView view) {
    this.view = view;
    words = view.words();
  }

  /** A panel for each that was found, and the reasons for those that were not. */
  List<Block> blocks() {
    BlockListBuilder blocks = view.newBlocks();
    view.audit().plan(BurdenPlan.ID).map(this::burden).ifPresent(blocks::add);
    view.audit().plan(SeatsPlan.ID).map(this::seats).ifPresent(blocks::add);
    view.audit().plan(PairingPlan.ID).map(this::pairing).ifPresent(blocks::add);
    return blocks
        .addAll(Omissions.of(view, List.of(BurdenPlan.ID, SeatsPlan.ID, PairingPlan.ID)))
        .blocks();
  }

  private Block burden(PlanAudit plan) {
    BurdenWording burden = BurdenWording.of(view, plan).orElseThrow();
    BlockListBuilder gains =
        view.newBlocks()
            .add(Block.lead(burden.job() + " " + burden.gain()))
            .addAll(burden.byGroup())
            .addAll(burden.price())
            .fold(
                words.say("plan.burden.limits"),
                view.newBlocks().bullets(burden.limits()).blocks());
    return new AdoptablePanel(view, plan).priced(gains, List.of());
  }

  private Block seats(PlanAudit plan) {
    Indicator overflow = new MeasureIndicators(view).overflow();
    List<String> relief = new SiteFigures(view).ofRelief(plan);
    List<Block> byEnrolment =
        relief.isEmpty() ? List.of() : List.of(Block.text(String.join(" ", relief)));
    AdoptablePanel panel = new AdoptablePanel(view, plan);
    BlockListBuilder gains =
        view.newBlocks()
            .add(
                Block.lead(
                    panel.movesAndGains(
                        List.of(
                            overflow,
                            new BoardIndicators(view)
                                .sitesOutsideBand()
                                .named(words.say("plan.outside-band"))))))
            .addAll(byEnrolment)
            .addAll(panel.boundAndCurve(overflow));
    return panel
        .asRepeat(
            List.of(overflow),
            view.newBlocks().addAll(byEnrolment).addAll(panel.bound(overflow)).blocks())
        .orElseGet(() -> panel.priced(gains, List.of()));
  }

  /** Everyone in a paired zone changes school part-way, and not only those counted as moved. */
  private String inTurn(PlanAudit plan, PairingDetails details) {
    Set<String> paired =
        details.pairs().stream()
            .flatMap(pair -> Stream.of(pair.first(), pair.second()))
            .collect(Collectors.toSet());
    double people = 0;
    double everyone = 0;
    for (DistrictMeasures district : plan.measures().byDistrict()) {
      people += paired.contains(district.id()) ? district.people() : 0;
      everyone += district.people();
    }
    return words.say("plan.pairing.in-turn", words.count(people), words.share(people / everyone));
  }

  private Block pairing(PlanAudit plan) {
    PairingDetails details =
        plan.computed().flatMap(computed -> computed.details(PairingDetails.class)).orElseThrow();
    List<Presenter<?>> parity =
        Presenters.measured(view).stream().filter(each -> each.id().equals("parity")).toList();
    AdoptablePanel panel = new AdoptablePanel(view, plan);
    List<String> lead = new ArrayList<>();
    lead.add(words.say("plan.pairing.lead", details.pairs().size()));
    for (Presenter<?> presenter : parity) {
      lead.add(panel.gains(List.of(presenter.indicator())));
      PlanFigures.verdict(view, presenter, plan).ifPresent(lead::add);
    }
    BlockListBuilder gains =
        view.newBlocks()
            .add(Block.lead(String.join(" ", lead)))
            .add(Block.text(inTurn(plan, details)))
            .caution("plan.pairing.limits")
            .addAll(PairTable.of(view, details.pairs()))
            .note("plan.pairing.grades");
    if (!details.optimal()) {
      gains.note("plan.pairing.unproved");
    }
    return panel.priced(
        gains, parity.stream().flatMap(each -> each.effectsOf(plan).stream()).toList());
  }
}
