package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintKind;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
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
    Set<String> shown = leading(all);
    Map<Boolean, List<Block>> panels =
        all.stream()
            .collect(
                Collectors.partitioningBy(
                    filed -> shown.contains(filed.id()),
                    Collectors.mapping(filed -> panel(view, filed), Collectors.toList())));
    List<Block> rest = panels.getOrDefault(false, List.of());
    blocks
        .text("complaint.intro", all.size())
        .beside(panels.getOrDefault(true, List.of()))
        .fold(view.say("complaint.more", rest.size()), view.newBlocks().beside(rest).blocks());
    return new Section("complaints", blocks.blocks());
  }

  /** The strongest of each kind, so that one cannot crowd out the rest; then the next. */
  private static Set<String> leading(List<FiledComplaint> all) {
    Set<ComplaintKind> kinds = new HashSet<>();
    Set<String> ids = new HashSet<>();
    for (FiledComplaint filed : all) {
      if (kinds.add(filed.complaint().kind())) {
        ids.add(filed.id());
      }
    }
    for (int rank = 0; rank < all.size() && ids.size() < MOST_SHOWN; rank++) {
      ids.add(all.get(rank).id());
    }
    return ids;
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
    return new Block.Panel(
        "complaint-" + filed.id(),
        grounds(complaint),
        view.say("complaint.tag." + grounds(complaint)),
        title(view, complaint),
        view.newBlocks()
            .add(Block.text(view.words().say(complaint.claim())))
            .links(links)
            .blocks());
  }
}
