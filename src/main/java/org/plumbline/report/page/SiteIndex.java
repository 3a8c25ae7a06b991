package org.plumbline.report.page;

import java.util.List;
import java.util.Locale;
import org.plumbline.audit.Audit;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.finding.Card;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.opening.Opening;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;

/** Renders the index page over several studies. */
public final class SiteIndex {
  private SiteIndex() {}

  /**
   * What the index says of one study, small enough to keep when its audit is gone.
   *
   * @param href empty for a study that could not be audited
   * @param summary what was audited, or what went wrong
   * @param answers those with which its report opens
   */
  public record Entry(
      String title, String href, String summary, List<Opening.Answer> answers, List<Card> cards) {}

  /**
   * {@code folder} holds the study's report, and is relative to the index, with forward slashes.
   */
  public static Entry entry(Audit audit, String folder, Locale language) {
    AuditView view = new AuditView(audit, language);
    boolean tested = !Presenters.measured(view).isEmpty();
    String summary =
        view.say(
            tested ? "site.summary" : "site.untested",
            view.audited().title(),
            ReportPage.scope(view),
            audit.complaints().size());
    return new Entry(
        audit.study().title(),
        Downloads.address(folder + "/index.html"),
        summary,
        Opening.answers(view),
        Card.all(view));
  }

  /** {@code problem} is published, so it must hold no absolute path. */
  public static Entry failure(String name, String problem) {
    return new Entry(name, "", problem, List.of(), List.of());
  }

  public static String render(List<Entry> entries, Locale language) {
    Words words = new Words(language, StudyKind.SCHOOLS, true);
    return Assets.withoutScripts("").around("site", words, entries);
  }
}
