package org.plumbline.report.page.complaint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/**
 * Sets a group's moves beside those under neutral plans. It gives no verdict: they keep the audited
 * plan's closures, and may move more of the group while moving it less unevenly.
 */
record BurdenComparison(AuditView view, FiledComplaint filed) {
  private record Row(String plan, PlanChange.GroupChange change) {}

  Optional<String> inBrief() {
    List<String> shares =
        neutral().stream().map(row -> view.words().share(row.change().moved())).distinct().toList();
    boolean closes = view.audited().change().filter(all -> !all.closed().isEmpty()).isPresent();
    return shares.isEmpty()
        ? Optional.empty()
        : Optional.of(
            view.say(
                closes ? "complaint.burden.neutral.closures" : "complaint.burden.neutral",
                view.words().list(shares)));
  }

  List<Block> inFull() {
    List<String> sentences = new ArrayList<>();
    sentences.add(view.say("complaint.baseline.burden", view.quoted(view.audit().baseline())));
    sentences.add(inBrief().orElseGet(() -> view.say("complaint.neutral.none")));
    if (neutral().isEmpty()) {
      return List.of(Block.text(String.join(" ", sentences)));
    }
    if (filed.appraisal().neutralToo()) {
      sentences.add(view.say("complaint.neutral.too"));
    }
    return view.newBlocks()
        .add(Block.text(String.join(" ", sentences)))
        .add(table())
        .note("complaint.neutral.meaning")
        .blocks();
  }

  private Table table() {
    Words words = view.words();
    List<Row> rows =
        Stream.concat(row(view.audited(), view.markedTitle(view.audited())), neutral().stream())
            .toList();
    return Table.of(view.say("complaint.burden.table"), rows)
        .text(view.say("complaint.plan"), Row::plan)
        .number(
            view.say("complaint.members", filed.complaint().group()),
            words,
            NumberStyle.FINE_PERCENT,
            row -> row.change().moved())
        .number(
            view.say("complaint.burden.others"),
            words,
            NumberStyle.FINE_PERCENT,
            row -> row.change().othersMoved())
        .add(
            new Table.Column(view.say("burden.ratio"), "", true),
            row ->
                row.change().ratio().stream()
                    .mapToObj(ratio -> Cell.of(words.say(ComplaintFigure.Format.RATIO.of(ratio))))
                    .findFirst())
        .build();
  }

  private List<Row> neutral() {
    return view.audit().neutralPlans().stream()
        .flatMap(plan -> row(plan, view.say("complaint.plan.neutral", plan.title())))
        .toList();
  }

  private Stream<Row> row(PlanAudit plan, String title) {
    return plan.change().map(all -> all.byGroup().get(filed.complaint().group())).stream()
        .map(change -> new Row(title, change));
  }
}
