package org.plumbline.report.page;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.audit.Audit;
import org.plumbline.report.page.finding.Card;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.opening.Opening;
import org.plumbline.report.page.view.AuditView;

/** The cards and the opening answer as plain text, for a terminal. */
public final class VerdictLines {
  private VerdictLines() {}

  /** One line for each criterion: its name, its status, and the card's sentence and caveats. */
  public static List<String> of(Audit audit, Locale language) {
    AuditView view = new AuditView(audit, language);
    return Presenters.of(view).stream()
        .map(presenter -> line(view, presenter))
        .map(VerdictLines::oneLine)
        .toList();
  }

  /** One line for each question of the opening, with its answer. */
  public static List<String> opening(Audit audit, Locale language) {
    return Opening.answers(new AuditView(audit, language)).stream()
        .map(answer -> oneLine(answer.question() + " " + answer.text()))
        .toList();
  }

  /** The terminal is the author's, so it also says what would let a criterion run. */
  private static String line(AuditView view, Presenter<?> presenter) {
    Card card = Card.of(view, presenter);
    String sentences =
        Stream.of(
                Stream.of(card.sentence()),
                card.caveatsAndFlips().stream(),
                presenter.advice().stream())
            .flatMap(each -> each)
            .collect(Collectors.joining(" "));
    return view.say(
        "report.verdict-line",
        card.name(),
        view.say("report.status." + card.status().key()),
        sentences);
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ");
  }
}
