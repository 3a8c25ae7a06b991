package org.plumbline.report.page.opening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.block.Figure;
import org.plumbline.report.page.finding.Coverage;
import org.plumbline.report.page.view.AuditView;

/** The report's first screen: a few short answers, and one picture that belongs with the first. */
public record Opening(List<Answer> answers, Optional<Figure> picture) {
  /** The questions count too. */
  private static final int MOST_WORDS = 120;

  /** {@code anchor} is the id of the part of the report that bears it out. */
  public record Answer(String question, String text, String anchor) {}

  public static Opening of(AuditView view) {
    return new Opening(answers(view), OpeningPicture.of(view));
  }

  public static List<Answer> answers(AuditView view) {
    return WordLimit.fit(drafts(view), view.words(), MOST_WORDS);
  }

  private static List<Draft> drafts(AuditView view) {
    Coverage coverage = Coverage.ofAudited(view.study());
    if (coverage.leavesMostOut()) {
      return mostLeftOut(view, coverage);
    }
    Draft change = new ChangeAnswer(view).draft();
    Draft worst = new WorstServedAnswer(view).draft();
    List<Draft> drafts = new ArrayList<>();
    SeatsAnswer.of(view).map(SeatsAnswer::draft).ifPresent(drafts::add);
    drafts.add(worst);
    if (coverage.leavesManyOut()) {
      drafts.add(0, change);
    } else if (view.baseline().isPresent() && view.study().kind() != StudyKind.FUNDING) {
      drafts.add(drafts.size() - 1, change);
    } else {
      drafts.add(change);
    }
    drafts.add(new RemedyAnswer(view).draft(worst.anchor()));
    drafts.add(new CertaintyAnswer(view).draft());
    drafts.removeIf(draft -> draft.statements().isEmpty());
    return drafts;
  }

  /** Whatever else the figures show is an artefact of who is missing. */
  private static List<Draft> mostLeftOut(AuditView view, Coverage coverage) {
    return List.of(
        Draft.of(Question.CHANGE, "cautions", Statement.essential(coverage.sentence(view))),
        Draft.of(
            Question.WORST, "cautions", Statement.essential(view.say("opening.left-out.worst"))),
        Draft.of(
            Question.REMEDY, "cautions", Statement.essential(view.say("opening.left-out.remedy"))),
        Draft.of(
            Question.CERTAINTY,
            "verdicts",
            Statement.essential(view.say("opening.left-out.certainty"))));
  }
}
