package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.criteria.Complaint;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.complaint.ComplaintComparison;
import org.plumbline.report.page.finding.ComplaintPresenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;

/** Lists the complaints, each leading to its own page. */
public final class ComplaintList {
  private static final int MOST_SHOWN = 4;

  private ComplaintList() {}

  public static Section of(AuditView view) {
    List<FiledComplaint> all = view.audit().complaints();
    BlockListBuilder blocks = view.newBlocks();
    if (all.isEmpty()) {
      boolean tested = !Presenters.measured(view).isEmpty();
      return new Section("complaints", tested ? blocks.text("complaint.none").blocks() : List.of());
    }
    // One that would be folded is kept if the best-served group's would otherwise lead.
    boolean ownAreBestServed =
        all.stream()
            .filter(filed -> !filed.appraisal().isSharedWithNeutral())
            .findFirst()
            .filter(FiledComplaint::bestServed)
            .isPresent();
    List<Block> own = new ArrayList<>();
    List<Block> shared = new ArrayList<>();
    for (FiledComplaint filed : all) {
      boolean folded =
          filed.appraisal().isSharedWithNeutral() && !(ownAreBestServed && own.isEmpty());
      (folded ? shared : own).add(panel(view, filed));
    }
    int shown = Math.min(MOST_SHOWN, own.size());
    blocks
        .text("complaint.intro", all.size())
        .beside(own.subList(0, shown))
        .fold(
            view.say("complaint.more", own.size() - shown),
            view.newBlocks().beside(own.subList(shown, own.size())).blocks())
        .fold(
            view.say("complaint.shared", shared.size()), view.newBlocks().beside(shared).blocks());
    return new Section("complaints", blocks.blocks());
  }

  /** Who is affected, and under which criterion. */
  public static String title(AuditView view, Complaint complaint) {
    ComplaintPresenter presenter = Presenters.forComplaint(view, complaint);
    return view.say(
        "complaint.title",
        presenter.affected(complaint.group()),
        view.words().inSentence(presenter.wording("name")));
  }

  /** The map that best shows the evidence. */
  public static MapView mapView(AuditView view, Complaint complaint) {
    ComplaintPresenter presenter = Presenters.forComplaint(view, complaint);
    return view.maps().view(complaint, map -> presenter.coloured(map, complaint));
  }

  /** The grounds' CSS class, and the end of their keys. */
  public static String grounds(Complaint complaint) {
    return complaint.grounds().name().toLowerCase(Locale.ROOT);
  }

  private static Block panel(AuditView view, FiledComplaint filed) {
    Complaint complaint = filed.complaint();
    List<Cell> links = new ArrayList<>();
    links.add(Cell.link(view.say("complaint.open"), filed.pageFile()));
    links.addAll(view.mapLink(view.say("complaint.on-map"), mapView(view, complaint)));
    complaint
        .remedy()
        .ifPresent(id -> links.add(Cell.link(view.say("complaint.see-remedy"), "#plan-" + id)));
    BlockListBuilder blocks = view.newBlocks().add(Block.text(view.words().say(complaint.claim())));
    String comparison = new ComplaintComparison(view, filed).inBrief();
    if (!comparison.isEmpty()) {
      blocks.add(Block.note(comparison));
    }
    return new Block.Panel(
        "complaint-" + filed.id(),
        grounds(complaint),
        view.say("complaint.tag." + grounds(complaint)),
        title(view, complaint),
        blocks.links(links).blocks());
  }
}
