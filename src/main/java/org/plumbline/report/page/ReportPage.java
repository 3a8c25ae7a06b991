package org.plumbline.report.page;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.measures.Measures;
import org.plumbline.report.data.DataFile;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.change.ChangeSection;
import org.plumbline.report.page.finding.Card;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.section.Cautions;
import org.plumbline.report.page.section.ComplaintList;
import org.plumbline.report.page.section.CriterionSection;
import org.plumbline.report.page.section.DistrictTable;
import org.plumbline.report.page.section.MethodSection;
import org.plumbline.report.page.section.PlansSideBySide;
import org.plumbline.report.page.section.Section;
import org.plumbline.report.page.section.SizeSection;
import org.plumbline.report.page.section.Summary;
import org.plumbline.report.page.section.VotingSection;
import org.plumbline.report.page.view.AuditView;

/**
 * What {@code index.html} says, in its order.
 *
 * @param notes HTML, as is {@code map}; either may be empty
 * @param opening the sections between the map and the criteria
 * @param closing those after the criteria
 */
public record ReportPage(
    String title,
    String scope,
    String subject,
    List<Card> cards,
    List<Cell> brief,
    Section cautions,
    String notes,
    boolean notesFolded,
    String map,
    List<Section> opening,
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
        Presenters.inReportOrder(view).stream().map(presenter -> Card.of(view, presenter)).toList(),
        Summary.of(view),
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

  /** How many people and districts the audit covers. */
  static String scope(AuditView view) {
    Measures measures = view.audited().measures();
    return view.say("report.scope", view.words().count(measures.people()), measures.districts());
  }

  private static String subject(AuditView view) {
    return view.baseline()
        .map(first -> view.say("report.subject.compared", view.audited().title(), first.title()))
        .orElse(view.say("report.subject.alone", view.audited().title()));
  }

  private static List<Section> filled(Section... sections) {
    return Stream.of(sections).filter(section -> !section.blocks().isEmpty()).toList();
  }
}
