package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.criteria.Complaint;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Passage;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;

/** Lists the complaints, each leading to its own page. */
public final class ComplaintList {
  private static final int MOST_SHOWN = 4;

  private ComplaintList() {}

  public static Section of(AuditView view) {
    List<Block> panels =
        view.audit().complaints().stream().map(filed -> panel(view, filed)).toList();
    Passage passage = view.passage();
    if (panels.isEmpty()) {
      boolean tested = !Presenters.measured(view).isEmpty();
      return new Section(
          "complaints", tested ? passage.text("complaint.none").blocks() : List.of());
    }
    int shown = Math.min(MOST_SHOWN, panels.size());
    passage
        .text("complaint.intro", panels.size())
        .beside(panels.subList(0, shown))
        .fold(
            view.say("complaint.more", panels.size() - shown),
            view.passage().beside(panels.subList(shown, panels.size())).blocks());
    return new Section("complaints", passage.blocks());
  }

  /** Who is affected, and under which criterion. */
  public static String title(AuditView view, Complaint complaint) {
    Presenter<?> presenter = Presenters.named(view, complaint.criterion());
    return view.say(
        "complaint.title",
        presenter.affected(complaint.group()),
        view.words().inSentence(presenter.wording("name")));
  }

  /** The grounds' CSS class, and the end of their keys. */
  public static String grounds(Complaint complaint) {
    return complaint.grounds().name().toLowerCase(Locale.ROOT);
  }

  private static Block panel(AuditView view, FiledComplaint filed) {
    Complaint complaint = filed.complaint();
    List<Cell> links = new ArrayList<>();
    links.add(Cell.link(view.say("complaint.open"), filed.pageFile()));
    links.addAll(view.mapLink(view.say("complaint.on-map"), view.atlas().view(filed)));
    complaint
        .remedy()
        .ifPresent(id -> links.add(Cell.link(view.say("complaint.see-remedy"), "#plan-" + id)));
    return new Block.Panel(
        "complaint-" + filed.id(),
        grounds(complaint),
        view.say("complaint.tag." + grounds(complaint)),
        title(view, complaint),
        view.passage().add(Block.text(view.words().say(complaint.claim()))).links(links).blocks());
  }
}
