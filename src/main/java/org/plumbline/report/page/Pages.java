package org.plumbline.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.report.data.DataFile;
import org.plumbline.report.map.AuditMaps;
import org.plumbline.report.map.MapSection;
import org.plumbline.report.page.chart.SeriesColours;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.work.Lazy;
import org.plumbline.work.Workers;

/** Renders an audit's HTML. */
public final class Pages {
  private final Audit audit;
  private final Locale language;
  private final AuditMaps maps;
  private final Lazy<MapSection> map;

  public Pages(Audit audit, Locale language) {
    this.audit = audit;
    this.language = language;
    maps = AuditMaps.of(audit, language);
    map = new Lazy<>(maps::section);
  }

  /** Does the slowest part ahead of {@link #render}, since it need not wait for the downloads. */
  public void drawMap() {
    map.get();
  }

  /** Returns {@code index.html} and every complaint's page, by path within the output folder. */
  public Map<String, String> render(List<DataFile> downloads, Workers workers) {
    Map<String, Supplier<String>> pages = new LinkedHashMap<>();
    pages.put("index.html", () -> index(downloads));
    Assets still = Assets.withoutScripts(AuditMaps.pictureCss());
    audit.complaints().forEach(filed -> pages.put(filed.pageFile(), () -> complaint(filed, still)));
    return workers.mapValues(pages, Supplier::get);
  }

  private String index(List<DataFile> downloads) {
    AuditView view = new AuditView(audit, language, maps);
    MapSection section = map.get();
    return Assets.of(
            section.css() + SeriesColours.css(audit.study()),
            section.scripts(),
            section.imageSources())
        .around("report", view.words(), ReportPage.of(view, section.html(), downloads));
  }

  private String complaint(FiledComplaint filed, Assets assets) {
    AuditView view = new AuditView(audit, language, maps);
    return assets.around("complaint", view.words(), new ComplaintWriter(view, filed).page());
  }
}
