package org.plumbline.report.page.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plumbline.audit.PlanAudit;
import org.plumbline.measures.Measures;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.Site;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Sets a computed plan, which counts residents, against the sites' own enrolments and scores. */
public record SiteFigures(AuditView view) {
  /** The overflow by enrolment, and the movers who leave sites with room; empty without it. */
  public List<String> ofRelief(PlanAudit plan) {
    Words words = view.words();
    Measures audited = view.audited().measures();
    if (audited.enrolledOverflow().isEmpty()) {
      return List.of();
    }
    long unknown =
        audited.byDistrict().stream()
            .filter(site -> site.capacity().isPresent() && site.enrolment().isEmpty())
            .count();
    String overflow = words.count(audited.enrolledOverflow().getAsDouble());
    List<String> sentences = new ArrayList<>();
    sentences.add(words.say("companion.enrolled-overflow", overflow, unknown));
    List<PlanChange.Flow> flows = plan.changeFromAudited().map(PlanChange::flows).orElse(List.of());
    double moved = flows.stream().mapToDouble(PlanChange.Flow::people).sum();
    if (moved > 0) {
      Set<String> withRoom =
          view.study().sites().stream()
              .filter(site -> site.enrolment().isPresent() && site.capacity().isPresent())
              .filter(site -> site.enrolment().getAsDouble() <= site.capacity().getAsDouble())
              .map(Site::id)
              .collect(Collectors.toSet());
      double leaving =
          flows.stream()
              .filter(flow -> withRoom.contains(flow.from()))
              .mapToDouble(PlanChange.Flow::people)
              .sum();
      sentences.add(words.say("plan.leave-room", words.share(leaving / moved)));
      MoverSentences.withholding(view).ifPresent(sentences::add);
    }
    return sentences;
  }

  /** What two lists of closed sites enrol and score, where every site in both has the figure. */
  List<String> ofClosures(List<String> own, List<String> audited) {
    Words words = view.words();
    List<String> sentences = new ArrayList<>();
    Optional<Double> enrolled = total(own, Site::enrolment);
    Optional<Double> auditedEnrolled = total(audited, Site::enrolment);
    if (enrolled.isPresent() && auditedEnrolled.isPresent()) {
      sentences.add(
          words.say(
              "plan.burden.enrolled",
              words.count(enrolled.get()),
              words.count(auditedEnrolled.get())));
    }
    Optional<Double> scores = total(own, Site::value);
    Optional<Double> auditedScores = total(audited, Site::value);
    if (scores.isPresent() && auditedScores.isPresent()) {
      sentences.add(
          words.say(
              "plan.burden.scores",
              words.amount(scores.get() / own.size()),
              words.amount(auditedScores.get() / audited.size())));
    }
    return sentences;
  }

  private Optional<Double> total(List<String> ids, Function<Site, OptionalDouble> figure) {
    List<OptionalDouble> figures =
        view.study().sites().stream().filter(site -> ids.contains(site.id())).map(figure).toList();
    return figures.stream().allMatch(OptionalDouble::isPresent)
        ? figures.stream().map(OptionalDouble::getAsDouble).reduce(Double::sum)
        : Optional.empty();
  }
}
