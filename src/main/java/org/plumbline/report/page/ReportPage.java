package org.plumbline.report.page;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.measures.Measures;
import org.plumbline.report.data.DataFile;
import org.plumbline.report.page.change.ChangeSection;
import org.plumbline.report.page.finding.Card;
import org.plumbline.report.page.finding.CardFigures;
import org.plumbline.report.page.opening.Opening;
import org.plumbline.report.page.section.Cautions;
import org.plumbline.report.page.section.ComplaintList;
import org.plumbline.report.page.section.CriterionSection;
import org.plumbline.report.page.section.DistrictTable;
import org.plumbline.report.page.section.MethodSection;
import org.plumbline.report.page.section.PlansSideBySide;
import org.plumbline.report.page.section.Section;
import org.plumbline.report.page.section.SizeSection;
import org.plumbline.report.page.section.VotingSection;
import org.plumbline.report.page.view.AuditView;

/**
 * What {@code index.html} says, in its order.
 *
 * @param unmeasured the criteria that did not run, and why; empty if all ran
 * @param notes HTML, as is {@code map}; either may be empty
 * @param comparisons the sections between the map and the criteria
 * @param closing those after the criteria
 */
public record ReportPage(
    String title,
    String scope,
    String subject,
    Imprint imprint,
    Opening opening,
    List<Card> cards,
    String unmeasured,
    Section cautions,
    String notes,
    boolean notesFolded,
    String map,
    List<Section> comparisons,
    List<CriterionSection> chapters,
    List<Section> closing) {

  /** Notes longer than this would push the map too far down. */
  private static final int LONGEST_OPEN_NOTES = 1200;

  static ReportPage of(AuditView view, String map, List<DataFile> downloads) {
    String notes = view.study().notes();
    return new ReportPage(
        view.study().title(),
        scope(view),
        subject(view),
        Imprint.of(view),
        Opening.of(view),
        Card.measured(view),
        Cautions.unmeasured(view),
        Cautions.of(view),
        Notes.html(notes),
        notes.length() > LONGEST_OPEN_NOTES,
        map,
        filled(
            ChangeSection.of(view),
            ComplaintList.of(view),
            PlansSideBySide.of(view),
            VotingSection.of(view)),
        CriterionSection.all(view),
        filled(
            SizeSection.of(view),
            DistrictTable.of(view),
            MethodSection.of(view),
            Downloads.of(view, downloads)));
  }

  /** A link to this anchor, or to the cards if the report has no such section. */
  public String href(String anchor) {
    boolean present =
        anchor.startsWith("plan-")
            || anchor.equals(cautions.id())
            || chapters.stream().anyMatch(chapter -> chapter.card().id().equals(anchor))
            || Stream.concat(comparisons.stream(), closing.stream())
                .anyMatch(section -> section.id().equals(anchor));
    return "#" + (present ? anchor : "verdicts");
  }

  /** Whether a card shows a neutral plan, which then needs explaining. */
  public boolean showsNeutralPlan() {
    return cards.stream()
        .flatMap(card -> card.figures().stream())
        .flatMap(figures -> figures.plans().stream())
        .anyMatch(plan -> plan.role() == CardFigures.Role.NEUTRAL);
  }

  /** How many people and districts the audit covers. */
  static String scope(AuditView view) {
    Measures measures = view.audited().measures();
    return view.say("report.scope", view.words().count(measures.people()), measures.districts());
  }

  private static String subject(AuditView view) {
    return view.baseline()
        .map(
            first ->
                view.say(
                    "report.subject.compared", view.quoted(view.audited()), view.quoted(first)))
        .orElse(view.say("report.subject.alone", view.quoted(view.audited())));
  }

  private static List<Section> filled(Section... sections) {
    return Stream.of(sections).filter(section -> !section.blocks().isEmpty()).toList();
  }
}
