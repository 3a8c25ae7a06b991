package org.plumbline.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.audit.Audit;
import org.plumbline.report.data.AuditJson;
import org.plumbline.report.data.DataFile;
import org.plumbline.report.data.DataFiles;
import org.plumbline.report.folder.OutputFolder;
import org.plumbline.report.page.Download;
import org.plumbline.report.page.Pages;
import org.plumbline.work.Progress;
import org.plumbline.work.Workers;

/** Writes an audit's folder. */
public final class Report {
  private final Path folder;
  private final Path privateFolder;
  private final Locale language;
  private final OutputFolder output;

  /**
   * Checks at once that the folder may be written.
   *
   * @param privateFolder where files go that {@code publish.unit-counts: false} withholds
   */
  public Report(Path folder, Path privateFolder, Locale language) {
    this.language = language;
    this.folder = folder;
    this.privateFolder = privateFolder;
    this.output = OutputFolder.at(folder);
  }

  public Report(Path folder, Locale language) {
    this(folder, privateSibling(folder), language);
  }

  /** {@code DIR.private}, for {@code DIR}. */
  public static Path privateSibling(Path folder) {
    return Path.of(folder.toAbsolutePath().normalize() + ".private");
  }

  /** Whether writing would replace or remove this file. */
  public boolean replaces(Path file) {
    return output.owns(file);
  }

  /** Returns the path of {@code index.html}. */
  public Path write(Audit audit, Workers workers) {
    Map<String, String> published = new TreeMap<>();
    Map<String, String> withheld = new TreeMap<>();
    try (Progress.Stage stage = workers.stage("Writing the report", 2)) {
      List<DataFile> files = DataFiles.of(audit, workers);
      List<Download> downloads = new ArrayList<>();
      downloads.add(new Download("audit.json", "application/json", AuditJson.of(audit, files)));
      for (DataFile file : files) {
        if (file.withheld()) {
          withheld.put(file.path(), file.content());
        } else {
          downloads.add(new Download(file.path(), file.mediaType(), file.content()));
        }
      }
      downloads.forEach(download -> published.put(download.path(), download.content()));
      stage.advance(1);
      published.putAll(Pages.render(audit, downloads, language));
    }
    if (!withheld.isEmpty()) {
      OutputFolder.at(privateFolder).replaceWith(withheld);
    }
    output.replaceWith(published);
    return folder.resolve("index.html");
  }
}
