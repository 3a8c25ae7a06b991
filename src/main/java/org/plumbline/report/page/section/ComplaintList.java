package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.complaint.ComplaintAppraisal;
import org.plumbline.audit.complaint.MoversFunding;
import org.plumbline.criteria.Complaint;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.complaint.ComplaintClaim;
import org.plumbline.report.page.complaint.ComplaintComparison;
import org.plumbline.report.page.complaint.RemedyGain;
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
    // One that would be folded is kept if the list would otherwise be led by one that may not lead.
    boolean keepFirst =
        all.stream()
            .filter(filed -> !isFolded(filed))
            .findFirst()
            .filter(filed -> !filed.mayLead())
            .isPresent();
    List<Block> own = new ArrayList<>();
    List<Block> shared = new ArrayList<>();
    List<Block> noWorse = new ArrayList<>();
    for (FiledComplaint filed : all) {
      boolean folded = isFolded(filed) && !(keepFirst && own.isEmpty());
      (!folded ? own : filed.appraisal().isSharedWithNeutral() ? shared : noWorse)
          .add(panel(view, filed, folded));
    }
    int shown = Math.min(MOST_SHOWN, own.size());
    blocks
        .add(Block.text(introduction(view, all)))
        .beside(own.subList(0, shown))
        .fold(
            view.say("complaint.more", own.size() - shown),
            view.newBlocks().beside(own.subList(shown, own.size())).blocks())
        .fold(
            view.say("complaint.no-worse", noWorse.size()),
            view.newBlocks().beside(noWorse).blocks())
        .fold(
            view.say("complaint.shared", shared.size()), view.newBlocks().beside(shared).blocks());
    return new Section("complaints", blocks.blocks());
  }

  /** Whether it was compared with neutral plans, and nothing shows it to be the plan's doing. */
  private static boolean isFolded(FiledComplaint filed) {
    ComplaintAppraisal appraisal = filed.appraisal();
    return !isBurden(filed)
        && appraisal.againstNeutral().isPresent()
        && !appraisal.isWorseThanBaseline()
        && !appraisal.isWorseThanNeutral();
  }

  private static boolean isBurden(FiledComplaint filed) {
    return filed.complaint().grounds() == Complaint.Grounds.BURDEN;
  }

  private static String introduction(AuditView view, List<FiledComplaint> all) {
    List<String> sentences = new ArrayList<>(List.of(view.say("complaint.intro", all.size())));
    if (all.stream().anyMatch(filed -> filed.appraisal().againstBaseline().isPresent())) {
      long worse =
          all.stream()
              .filter(
                  filed ->
                      isBurden(filed)
                          ? !MoversFunding.rises(filed.complaint())
                          : filed.appraisal().isWorseThanBaseline())
              .count();
      sentences.add(view.say("complaint.intro.worse", worse, view.quoted(view.audit().baseline())));
    }
    view.audited()
        .change()
        .flatMap(PlanChange::funding)
        .filter(funding -> funding.losers() > 0)
        .ifPresent(
            funding ->
                sentences.add(
                    view.say(
                        "complaint.intro.losers",
                        view.words().count(funding.losers()),
                        view.words().share(funding.largestLoss()))));
    return String.join(" ", sentences);
  }

  /**
   * Who is affected, and by what. A criterion is named only if the complaint rests on failing it.
   */
  public static String title(AuditView view, Complaint complaint) {
    ComplaintPresenter presenter = Presenters.forComplaint(view, complaint);
    return view.say(
        "complaint.title",
        presenter.affected(complaint.group()),
        complaint.grounds() == Complaint.Grounds.IMPROVEMENT
            ? view.say("claim." + complaint.kind().bundle() + ".improvement")
            : view.words().inSentence(presenter.wording("name")));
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

  private static Block panel(AuditView view, FiledComplaint filed, boolean folded) {
    Complaint complaint = filed.complaint();
    List<Cell> links = new ArrayList<>();
    links.add(Cell.link(view.say("complaint.open"), filed.pageFile()));
    links.addAll(view.mapLink(view.say("complaint.on-map"), mapView(view, complaint)));
    String remedy =
        RemedyGain.withinMargin(complaint).isPresent()
            ? "complaint.see-remedy.slight"
            : "complaint.see-remedy";
    complaint.remedy().ifPresent(id -> links.add(Cell.link(view.say(remedy), "#plan-" + id)));
    BlockListBuilder blocks =
        view.newBlocks().add(Block.text(new ComplaintClaim(view, complaint).text()));
    ComplaintComparison compared = new ComplaintComparison(view, filed);
    String comparison = folded ? compared.fragility().orElse("") : compared.inBrief();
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
