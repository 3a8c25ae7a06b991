package org.plumbline.report.data;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.complaint.ComplaintAppraisal;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintBasis;

/** Lays out one of the {@code complaints} of {@code audit.json}. */
final class ComplaintJson {
  private ComplaintJson() {}

  static ObjectNode of(FiledComplaint filed) {
    Complaint complaint = filed.complaint();
    ObjectNode node =
        RecordJson.object()
            .put("id", filed.id())
            .put("criterion", complaint.kind().id())
            .put("group", complaint.group());
    node.set("grounds", RecordJson.tree(complaint.grounds()));
    node.put("evidence", filed.evidenceFile())
        .put("table", filed.tableFile())
        .put("page", filed.pageFile());
    node.put("claim", complaint.claim().text()).put("affected", complaint.affected());
    node.put("harm", complaint.basis().harm());
    complaint.against().ifPresent(group -> node.put("against", group));
    complaint.remedy().ifPresent(plan -> node.put("remedy", plan));
    node.set("districts", RecordJson.tree(complaint.districts()));
    ObjectNode figures = node.putObject("figures");
    complaint.figures().forEach((figure, value) -> figures.put(figure.key(), value));
    compare(node, complaint.basis(), filed.appraisal());
    addTrials(node, filed.appraisal());
    return node;
  }

  private static void compare(ObjectNode node, ComplaintBasis basis, ComplaintAppraisal appraisal) {
    node.putObject("comparison")
        .put("figure", basis.figure().key())
        .put("lower_is_better", basis.lowerIsBetter())
        .put("margin", basis.margin())
        .set("by_plan", RecordJson.tree(appraisal.byPlan()));
    appraisal
        .againstBaseline()
        .ifPresent(how -> node.set("against_baseline", RecordJson.tree(how)));
    if (appraisal.againstNeutral().isPresent()) {
      node.set("against_neutral", RecordJson.tree(appraisal.againstNeutral().get()));
      node.put("neutral_too", appraisal.neutralToo());
    }
  }

  private static void addTrials(ObjectNode node, ComplaintAppraisal appraisal) {
    if (appraisal.sensitivity().isPresent()) {
      ArrayNode trials = node.putArray("sensitivity");
      for (ComplaintAppraisal.Trial trial : appraisal.sensitivity().get()) {
        ObjectNode row = trials.addObject().put("setting", trial.setting().key());
        row.set("value", RecordJson.tree(trial.value()));
        row.put("stands", trial.stands());
      }
      node.put("robust", appraisal.failedTrials().isEmpty());
    }
  }
}
