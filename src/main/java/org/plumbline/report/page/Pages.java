package org.plumbline.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.report.map.Atlas;
import org.plumbline.report.map.MapSection;
import org.plumbline.report.page.chart.Looks;
import org.plumbline.report.page.finding.Card;
import org.plumbline.report.page.view.AuditView;

/** Renders an audit's HTML. */
public final class Pages {
  private Pages() {}

  /** Returns {@code index.html} and every complaint's page, by path within the output folder. */
  public static Map<String, String> render(Audit audit, List<Download> downloads, Locale language) {
    AuditView view = new AuditView(audit, language);
    Map<String, String> pages = new LinkedHashMap<>();
    MapSection map = view.atlas().section();
    Assets live =
        Assets.of(map.css() + Looks.css(audit.study()), map.scripts(), map.imageSources());
    ReportPage report = ReportPage.of(view, map.html(), downloads);
    pages.put("index.html", Templates.fill("report", view.words(), live, report));
    Assets still = Assets.withoutScripts(Atlas.pictureCss());
    for (FiledComplaint filed : audit.complaints()) {
      ComplaintPage complaint = new ComplaintWriter(view, filed).page();
      pages.put(filed.pageFile(), Templates.fill("complaint", view.words(), still, complaint));
    }
    return pages;
  }

  /** One plain line for each criterion: its name, its status, and the card's sentence. */
  public static List<String> verdictLines(Audit audit, Locale language) {
    AuditView view = new AuditView(audit, language);
    return Card.all(view).stream()
        .map(
            card ->
                view.say(
                    "report.verdict-line",
                    card.name(),
                    view.say("report.status." + card.status().key()),
                    card.sentence()))
        .map(line -> line.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "))
        .toList();
  }
}
