package org.plumbline.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.plumbline.audit.Audit;
import org.plumbline.audit.privacy.ClosePlans;
import org.plumbline.audit.privacy.PublicAudit;
import org.plumbline.format.InputException;
import org.plumbline.model.InputFile;
import org.plumbline.model.Study;
import org.plumbline.report.data.DataFile;
import org.plumbline.report.data.DataFiles;
import org.plumbline.report.folder.OutputFolder;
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

  /** A plan from an earlier report is a natural input, and the next report would replace it. */
  public void requireInputsSafe(Study study) {
    for (InputFile input : study.inputs()) {
      if (output.owns(input.location())) {
        throw new InputException(
            input.file()
                + " is an input of this study, and the new report would replace it. Copy it out of the output folder, or choose another with --out.");
      }
    }
  }

  /** Returns the path of {@code index.html}. */
  public Path write(Audit audit, Workers workers) {
    requireInputsSafe(audit.study());
    Contents contents = render(audit, language, workers);
    if (!contents.withheld().isEmpty()) {
      OutputFolder.at(privateFolder).replaceWith(contents.withheld());
    }
    output.replaceWith(contents.published());
    return folder.resolve("index.html");
  }

  /** The text of each file, by its path within the output folder or the private one. */
  public record Contents(Map<String, String> published, Map<String, String> withheld) {}

  public static Contents render(Audit audit, Locale language, Workers workers) {
    Map<String, String> published = new TreeMap<>();
    Map<String, String> withheld = new TreeMap<>();
    try (Progress.Stage stage = workers.stage("Writing the report", 2)) {
      Pages pages = new Pages(PublicAudit.of(audit), language);
      List<DataFile> files =
          workers.alongside(pages::drawMap, () -> DataFiles.of(audit, language, workers));
      files.forEach(
          file -> (file.withheld() ? withheld : published).put(file.path(), file.content()));
      stage.advance(1);
      published.putAll(
          pages.render(files.stream().filter(file -> !file.withheld()).toList(), workers));
    }
    // Its hash is not published, as guesses at the few lines could be tested against it.
    String closePlans =
        ClosePlans.all(audit).stream()
            .map(warning -> warning.message().text() + "\n")
            .collect(Collectors.joining());
    if (!closePlans.isEmpty()) {
      withheld.put(ClosePlans.FILE, closePlans);
    }
    return new Contents(published, withheld);
  }
}
