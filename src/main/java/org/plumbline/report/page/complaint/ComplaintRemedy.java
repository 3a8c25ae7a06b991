package org.plumbline.report.page.complaint;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.change.BurdenWording;
import org.plumbline.report.page.section.PlanPrice;
import org.plumbline.report.page.view.AuditView;

/** Offers a complaint's remedy with its price, or says why there is none. */
public record ComplaintRemedy(AuditView view, FiledComplaint filed) {
  public List<Block> blocks() {
    return filed
        .complaint()
        .remedy()
        .flatMap(view.audit()::plan)
        .map(this::remedy)
        .orElseGet(() -> List.of(Block.text(whyNone())));
  }

  private List<Block> remedy(PlanAudit plan) {
    PlanPrice price = new PlanPrice(view, plan);
    return view.newBlocks()
        .add(Block.text(offer(plan)))
        .columns(
            List.of(new ComplaintFigures(view, filed.complaint()).gains()), price.tableByGroup())
        .addAll(price.text())
        .blocks();
  }

  private String offer(PlanAudit plan) {
    Complaint complaint = filed.complaint();
    List<String> sentences = new ArrayList<>();
    sentences.add(
        RemedyGain.withinMargin(complaint)
            .map(gain -> gain.sentence(view, complaint, plan.title()))
            .orElseGet(() -> view.say("complaint.remedy", plan.title())));
    new RemedyPayers(view, complaint, plan).sentence().ifPresent(sentences::add);
    sentences.add(
        BurdenWording.of(view, plan)
            .map(BurdenWording::job)
            .orElseGet(() -> view.say("complaint.remedy.limits")));
    return String.join(" ", sentences);
  }

  private String whyNone() {
    Complaint complaint = filed.complaint();
    if (complaint.grounds() == Complaint.Grounds.BURDEN) {
      return view.say("complaint.no-remedy.burden", view.quoted(view.audit().baseline()));
    }
    if (complaint.basis().figure().format() == ComplaintFigure.Format.AMOUNT
        && !view.study().hasFunding()) {
      String why = view.say("complaint.no-remedy.value");
      return new ComplaintComparison(view, filed)
          .betterPlan()
          .map(other -> why + " " + other)
          .orElse(why);
    }
    return view.say(
        view.plans(PlanKind.ADOPTABLE).isEmpty() ? "complaint.no-plans" : "complaint.no-remedy");
  }
}
