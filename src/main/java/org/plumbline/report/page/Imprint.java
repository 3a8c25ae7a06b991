package org.plumbline.report.page;

import java.net.URI;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.plumbline.model.Settings;
import org.plumbline.report.page.view.AuditView;

/**
 * Who publishes the report, and what they ask for. The byline says what the study does not give;
 * any other such part is empty.
 *
 * @param byline the publisher and the date
 * @param requester says that the request is the publisher's own, and no finding
 */
public record Imprint(String byline, String address, String requester, String request) {

  static Imprint of(AuditView view) {
    Settings.Report report = view.study().settings().report();
    Optional<String> date =
        report
            .date()
            .map(
                DateTimeFormatter.ofPattern(
                        view.say("report.imprint.date"),
                        Locale.forLanguageTag(view.say("report.language")))
                    ::format);
    String byline =
        report
            .publisher()
            .map(
                name ->
                    date.map(day -> view.say("report.imprint.by-on", name, day))
                        .orElse(view.say("report.imprint.by", name)))
            .or(() -> date.map(day -> view.say("report.imprint.on", day)))
            .orElse(view.say("report.imprint.none"));
    return new Imprint(
        byline,
        report.address().map(URI::toString).orElse(""),
        view.say(
            "report.imprint.request",
            report.publisher().orElse(view.say("report.imprint.publisher"))),
        report.request().orElse(""));
  }
}
