package org.plumbline.report.page.complaint;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.ComplaintFigure;
import org.plumbline.model.Message;
import org.plumbline.report.page.view.AuditView;

/**
 * What a complaint's remedy does to one overall figure, judged by the same margin as the audited
 * plan is.
 */
public record RemedyGain(ComplaintFigure figure, double before, double after) {
  /** Absent without a remedy, and when its gain exceeds the margin. */
  public static Optional<RemedyGain> withinMargin(Complaint complaint) {
    return of(complaint)
        .filter(gain -> Math.abs(gain.after - gain.before) <= complaint.basis().margin());
  }

  private static Optional<RemedyGain> of(Complaint complaint) {
    ComplaintFigure basis = complaint.basis().figure();
    return direct(complaint, basis.key())
        .or(() -> direct(complaint, "moved"))
        .or(() -> direct(complaint, "surplus").flatMap(surplus -> inStep(complaint, surplus)));
  }

  private static Optional<RemedyGain> direct(Complaint complaint, String key) {
    Map<ComplaintFigure, Double> figures = complaint.figures();
    return figures.entrySet().stream()
        .flatMap(
            after ->
                after.getKey().withoutRemedy().filter(own -> own.key().equals(key)).stream()
                    .flatMap(
                        own ->
                            Stream.ofNullable(figures.get(own))
                                .map(before -> new RemedyGain(own, before, after.getValue()))))
        .findFirst();
  }

  /** Parity's unevenness is proportional to the surplus. */
  private static Optional<RemedyGain> inStep(Complaint complaint, RemedyGain surplus) {
    ComplaintFigure basis = complaint.basis().figure();
    return Optional.ofNullable(complaint.figures().get(basis))
        .filter(before -> surplus.before > 0)
        .map(before -> new RemedyGain(basis, before, before * surplus.after / surplus.before));
  }

  /** Says that the plan of this title makes no overall difference that the audit counts. */
  public String sentence(AuditView view, Complaint complaint, Message title) {
    ComplaintFigures figures = new ComplaintFigures(view, complaint);
    return view.say(
        "complaint.remedy.slight",
        title,
        view.words().inSentence(figures.label(figure)),
        figures.show(figure, before),
        figures.show(figure, after),
        figures.margin());
  }
}
