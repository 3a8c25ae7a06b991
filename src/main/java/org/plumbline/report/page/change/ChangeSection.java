package org.plumbline.report.page.change;

import java.text.Collator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.section.Section;
import org.plumbline.report.page.text.Assumptions;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Says who bears the change from the baseline to the audited plan. */
public final class ChangeSection {
  /** A longer list of closed or opened districts is folded. */
  private static final int MOST_NAMES = 12;

  private final AuditView view;
  private final Words words;
  private final PlanAudit baseline;
  private final PlanChange change;
  private final BlockListBuilder blocks;

  /** If not, a district may be missing from one plan only because its people are. */
  private final boolean comparable;

  private ChangeSection(AuditView view, PlanChange change) {
    this.view = view;
    this.change = change;
    words = view.words();
    baseline = view.audit().baseline();
    blocks = view.newBlocks();
    comparable = baseline.isComparableWith(view.audited());
  }

  /** Has no blocks when the audited plan is the baseline. */
  public static Section of(AuditView view) {
    return new Section(
        "change",
        view.audited()
            .change()
            .map(change -> new ChangeSection(view, change).blocks())
            .orElse(List.of()));
  }

  private List<Block> blocks() {
    blocks.add(Block.lead(lead()));
    if (Math.abs(baseline.measures().people() - view.audited().measures().people()) >= 1) {
      blocks.caution(
          "movers.both-plans",
          words.count(view.audited().measures().people()),
          words.count(baseline.measures().people()));
    }
    // An electoral district's number is a mere label, so none closes or opens.
    if (view.study().kind() != StudyKind.ELECTIONS) {
      addNames(comparable ? "movers.closed" : "movers.unused", change.closed());
      addNames(comparable ? "movers.opened" : "movers.newly-used", change.opened());
    }
    if (change.people() == 0) {
      return blocks.blocks();
    }
    GroupChangeTable groups = new GroupChangeTable(view, change);
    List<String> outcomes = new ArrayList<>(new MoverSentences(view, change).outcomes());
    outcomes.addAll(groups.meanScores());
    blocks.columns(
        MovedShareChart.of(view).stream().toList(), view.newBlocks().bullets(outcomes).blocks());
    blocks.addAll(new FlowTable(view, change).blocks());
    if (!assumptions().isEmpty()) {
      blocks.add(Block.note(assumptions()));
    }
    return blocks
        .fold(words.say("movers.groups"), groups.blocks())
        .links(
            view.mapLink(words.say("movers.on-map"), view.auditedMap().comparedWith(baseline.id())))
        .addAll(comparable ? ClosureTable.of(view) : List.of())
        .blocks();
  }

  private String assumptions() {
    Assumptions assumed = new Assumptions(view.study(), words);
    return Stream.of(
            Optional.of(words.say("movers.zoned"))
                .filter(
                    note ->
                        comparable
                            && view.study().kind() == StudyKind.SCHOOLS
                            && change.closed().size() + change.opened().size() > 0),
            assumed.attendance(),
            assumed.scoresStay(),
            assumed.funding(),
            MoverSentences.withholding(view))
        .flatMap(Optional::stream)
        .collect(Collectors.joining(" "));
  }

  private String lead() {
    return change.people() == 0
        ? words.say("movers.lead.none", baseline.title())
        : words.say(
            comparable ? "movers.lead.some" : "movers.lead.partial",
            baseline.title(),
            words.share(change.moved()),
            words.count(change.people()));
  }

  private void addNames(String key, List<String> ids) {
    if (ids.isEmpty()) {
      return;
    }
    String count = words.say(key, ids.size());
    String names =
        words.list(
            ids.stream()
                .map(view::districtName)
                .sorted(Collator.getInstance(words.language()))
                .toList());
    if (ids.size() > MOST_NAMES) {
      blocks.fold(count, view.newBlocks().text("movers.names", names).blocks());
    } else {
      blocks.text("movers.named", count, names);
    }
  }
}
