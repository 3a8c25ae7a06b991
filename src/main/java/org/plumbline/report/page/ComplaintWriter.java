package org.plumbline.report.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.criteria.Evidence;
import org.plumbline.model.Settings;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.complaint.ComplaintClaim;
import org.plumbline.report.page.complaint.ComplaintComparison;
import org.plumbline.report.page.complaint.ComplaintFigures;
import org.plumbline.report.page.complaint.ComplaintRemedy;
import org.plumbline.report.page.finding.ComplaintPresenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.section.ComplaintList;
import org.plumbline.report.page.section.MethodSection;
import org.plumbline.report.page.section.ReaderWording;
import org.plumbline.report.page.text.Assumptions;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Builds one complaint's page. */
final class ComplaintWriter {
  private static final int MOST_NAMES = 5;

  /** More warnings than this would not fit two pages, and are left to the report. */
  private static final int MOST_WARNINGS = 1;

  private final AuditView view;
  private final Words words;
  private final FiledComplaint filed;
  private final Complaint complaint;
  private final ComplaintPresenter presenter;
  private final ComplaintFigures figures;

  ComplaintWriter(AuditView view, FiledComplaint filed) {
    this.view = view;
    this.filed = filed;
    words = view.words();
    complaint = filed.complaint();
    presenter = Presenters.forComplaint(view, complaint);
    figures = new ComplaintFigures(view, complaint);
  }

  ComplaintPage page() {
    return new ComplaintPage(
        ComplaintList.title(view, complaint),
        words.say("complaint.study", view.study().title(), view.quoted(view.audited())),
        Imprint.of(view),
        unstated(),
        ComplaintList.grounds(complaint),
        new ComplaintClaim(view, complaint).text(),
        standard(),
        evidence(),
        new ComplaintComparison(view, filed).inFull(),
        new ComplaintRemedy(view, filed).blocks(),
        limits(),
        recheck());
  }

  private String unstated() {
    Settings.Report report = view.study().settings().report();
    if (report.publisher().isEmpty()) {
      return words.say(
          report.date().isEmpty() ? "complaint.unstated.both" : "complaint.unstated.publisher");
    }
    return report.date().isEmpty() ? words.say("complaint.unstated.date") : "";
  }

  private List<Block> standard() {
    Stream<String> settings =
        presenter.auditedSettings().stream()
            .map(
                each ->
                    words.say(
                        "complaint.setting",
                        each.label(),
                        each.value(),
                        MethodSection.origin(view, each)));
    String grounds = words.say("complaint.grounds." + ComplaintList.grounds(complaint));
    return List.of(
        Block.text(
            (presenter.wording("standard") + " " + grounds + " " + presenter.strictness()).strip()),
        Block.note(
            Stream.concat(settings, Stream.of(presenter.wording("source")))
                .collect(Collectors.joining(" "))));
  }

  private List<Block> evidence() {
    BlockListBuilder blocks = view.newBlocks().add(figures.own());
    if (!complaint.districts().isEmpty()) {
      blocks.note(
          isBurden() ? "complaint.districts.left" : "complaint.districts",
          view.districtNames(complaint.districts(), MOST_NAMES));
    }
    BlockListBuilder section =
        view.newBlocks()
            .columns(blocks.blocks(), view.picture(ComplaintList.mapView(view, complaint)));
    List<String> notes = new ArrayList<>(assumptions());
    if (complaint.evidence().byGroup().isPresent()) {
      notes.add(0, words.say("complaint.by-group"));
    }
    return notes.isEmpty()
        ? section.blocks()
        : section.add(Block.note(String.join(" ", notes))).blocks();
  }

  /** Those that this complaint's figures rest on. */
  private List<String> assumptions() {
    Assumptions assumed = new Assumptions(view.study(), words);
    boolean amounts = has(ComplaintFigure.Format.AMOUNT);
    boolean money = amounts && view.study().hasFunding();
    boolean scores = has(ComplaintFigure.Format.SCORE) || (amounts && !money) || isBurden();
    List<Optional<String>> all = new ArrayList<>(List.of(assumed.attendance()));
    if (scores) {
      Collections.addAll(all, assumed.scoreMeaning(), assumed.scoresStay());
    }
    if (money) {
      Collections.addAll(all, assumed.funding(), assumed.currency());
    }
    if (complaint.evidence() instanceof Evidence.UnitSet) {
      all.add(assumed.election());
    }
    return all.stream().flatMap(Optional::stream).toList();
  }

  private boolean has(ComplaintFigure.Format format) {
    return complaint.figures().keySet().stream().anyMatch(figure -> figure.format() == format);
  }

  private List<Block> limits() {
    List<String> limits =
        new ArrayList<>(List.of(words.say("complaint.no-conclusion"), presenter.wording("limits")));
    List<String> warnings =
        view.audit().warnings().stream()
            .filter(each -> complaint.kind().owns(each.message()))
            .map(each -> ReaderWording.of(view, each.message()))
            .limit(MOST_WARNINGS)
            .toList();
    limits.addAll(warnings);
    if (view.study().settings().withholdsSmallCounts()) {
      limits.add(words.say("privacy.complaint", view.study().settings().minCount()));
    }
    int others = view.audit().warnings().size() - warnings.size();
    if (others > 0) {
      limits.add(words.say("complaint.warnings", others));
    }
    return view.newBlocks().bullets(limits).blocks();
  }

  private List<Block> recheck() {
    Settings settings = view.study().settings();
    boolean tableWithheld = !settings.publishUnitCounts() && filed.table().identifying();
    boolean evidenceWithheld =
        !settings.publishUnitCounts() && complaint.evidence().byGroup().isPresent();
    List<Cell> links = new ArrayList<>(List.of(link("complaint.report", "index.html")));
    if (!tableWithheld) {
      links.add(link("complaint.table-link", filed.tableFile()));
    }
    if (!evidenceWithheld) {
      links.add(link("complaint.evidence-link", filed.evidenceFile()));
    }
    String where =
        settings
            .report()
            .address()
            .map(address -> words.say("complaint.address", address.toString()))
            .orElseGet(() -> words.say("complaint.no-address"));
    String files = words.say("complaint.evidence", filed.evidenceFile(), filed.tableFile());
    String withheld =
        tableWithheld || evidenceWithheld ? " " + words.say("complaint.evidence-withheld") : "";
    return view.newBlocks()
        .add(Block.text(where + " " + files + withheld))
        .addAll(MethodSection.recheck(view))
        .links(links)
        .blocks();
  }

  private Cell link(String key, String path) {
    return Cell.link(words.say(key), "../" + Downloads.address(path)).toned("screen-only", "");
  }

  private boolean isBurden() {
    return complaint.grounds() == Complaint.Grounds.BURDEN;
  }
}
