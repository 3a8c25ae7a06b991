package org.plumbline.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.criteria.Complaint;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.finding.ComplaintPresenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.section.ComplaintList;
import org.plumbline.report.page.section.MethodSection;
import org.plumbline.report.page.section.PlanFigures;
import org.plumbline.report.page.section.ReaderWording;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Builds one complaint's page. */
final class ComplaintWriter {
  private static final int MOST_NAMES = 5;

  /** More warnings than this would not fit two pages, and are left to the report. */
  private static final int MOST_WARNINGS = 2;

  private final AuditView view;
  private final Words words;
  private final FiledComplaint filed;
  private final Complaint complaint;
  private final ComplaintPresenter presenter;

  ComplaintWriter(AuditView view, FiledComplaint filed) {
    this.view = view;
    this.filed = filed;
    words = view.words();
    complaint = filed.complaint();
    presenter = Presenters.forComplaint(view, complaint);
  }

  ComplaintPage page() {
    return new ComplaintPage(
        ComplaintList.title(view, complaint),
        words.say("complaint.study", view.study().title(), view.audited().title()),
        ComplaintList.grounds(complaint),
        words.say(complaint.claim()),
        standard(),
        evidence(),
        complaint.remedy().flatMap(view.audit()::plan).map(this::remedy).orElse(noRemedy()),
        limits(),
        recheck());
  }

  private List<Block> standard() {
    List<String> settings =
        presenter.auditedSettings().stream()
            .map(
                s ->
                    words.say(
                        "complaint.setting", s.label(), s.value(), MethodSection.origin(view, s)))
            .toList();
    BlockListBuilder blocks =
        view.newBlocks()
            .add(Block.text(presenter.wording("standard")))
            .text("complaint.grounds." + ComplaintList.grounds(complaint));
    if (!settings.isEmpty()) {
      blocks.add(Block.note(String.join(" ", settings)));
    }
    return blocks.blocks();
  }

  private List<Block> evidence() {
    BlockListBuilder blocks = view.newBlocks().add(figures());
    if (!complaint.districts().isEmpty()) {
      blocks.note("complaint.districts", view.districtNames(complaint.districts(), MOST_NAMES));
    }
    if (isByGroup()) {
      blocks.caution("complaint.by-group");
    }
    return view.newBlocks()
        .columns(blocks.blocks(), view.picture(ComplaintList.mapView(view, complaint)))
        .blocks();
  }

  private Table figures() {
    return Table.of(words.say("complaint.figures"), List.copyOf(complaint.figures().entrySet()))
        .text(words.say("plan.figure"), row -> words.say(complaint.kind().label(row.getKey())))
        .add(
            new Table.Column(words.say("method.value"), "", true),
            row -> Optional.of(Cell.of(words.say(row.getKey().format().of(row.getValue())))))
        .build();
  }

  private List<Block> remedy(PlanAudit plan) {
    return view.newBlocks()
        .text("complaint.remedy", plan.title(), presenter.remedySummary(plan))
        .columns(presenter.effectsOf(plan), PlanFigures.price(view, plan))
        .note("complaint.remedy-file", plan.file("moves.csv"))
        .blocks();
  }

  private List<Block> noRemedy() {
    boolean none = view.plans(PlanKind.ADOPTABLE).isEmpty();
    return view.newBlocks().text(none ? "complaint.no-plans" : "complaint.no-remedy").blocks();
  }

  private List<Block> limits() {
    List<String> limits = new ArrayList<>();
    limits.add(words.say("complaint.no-conclusion"));
    if (view.study().settings().withholdsSmallCounts()) {
      limits.add(words.say("privacy.complaint", view.study().settings().minCount()));
    }
    limits.add(presenter.wording("limits"));
    List<String> warnings =
        view.audit().warnings().stream()
            .filter(
                each ->
                    view.study().warnings().contains(each) || complaint.kind().owns(each.message()))
            .map(each -> ReaderWording.of(view, each.message()))
            .toList();
    if (warnings.size() > MOST_WARNINGS) {
      limits.add(words.say("complaint.warnings", warnings.size()));
    } else {
      limits.addAll(warnings);
    }
    return view.newBlocks().bullets(limits).blocks();
  }

  private List<Block> recheck() {
    boolean withheld = isByGroup() && !view.study().settings().publishUnitCounts();
    List<Cell> links = new ArrayList<>();
    links.add(Cell.link(words.say("complaint.report"), "../index.html").toned("screen-only", ""));
    if (!withheld) {
      String address = "../" + Downloads.address(filed.evidenceFile());
      links.add(Cell.link(words.say("complaint.evidence-link"), address).toned("screen-only", ""));
    }
    return view.newBlocks()
        .text(withheld ? "complaint.evidence-withheld" : "complaint.evidence", filed.evidenceFile())
        .addAll(MethodSection.recheck(view))
        .add(Block.note(presenter.wording("source")))
        .links(links)
        .blocks();
  }

  private boolean isByGroup() {
    return complaint.evidence().byGroup().isPresent();
  }
}
