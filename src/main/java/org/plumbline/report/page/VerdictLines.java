package org.plumbline.report.page;

import java.util.List;
import java.util.Locale;
import org.plumbline.audit.Audit;
import org.plumbline.report.page.finding.Card;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.view.AuditView;

/** The cards as plain text, for a terminal. */
public final class VerdictLines {
  private VerdictLines() {}

  /** One plain line for each criterion: its name, its status, and the card's sentence. */
  public static List<String> of(Audit audit, Locale language) {
    AuditView view = new AuditView(audit, language);
    return Presenters.of(view).stream()
        .map(presenter -> line(view, presenter))
        .map(line -> line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "))
        .toList();
  }

  /** The terminal is the author's, so it also says what would let a criterion run. */
  private static String line(AuditView view, Presenter<?> presenter) {
    Card card = Card.of(view, presenter);
    String line =
        view.say(
            "report.verdict-line",
            card.name(),
            view.say("report.status." + card.status().key()),
            card.sentence());
    return presenter.advice().map(advice -> line + " " + advice).orElse(line);
  }
}
