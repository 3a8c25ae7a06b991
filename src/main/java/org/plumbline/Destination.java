package org.plumbline;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.model.Study;
import org.plumbline.report.Report;
import org.plumbline.report.folder.EditedCopies;
import org.plumbline.report.folder.OutputFolder;

/**
 * Where a report will be written. Make it before the audit, so that an unusable folder is refused
 * at once. Making it also finishes the write of a run that was killed there.
 */
public final class Destination {
  private final Path folder;
  private final Path privateFolder;
  private final Set<Path> earlierCopies;

  private Destination(Path folder, Path privateFolder) {
    this.folder = folder;
    this.privateFolder = privateFolder;
    OutputFolder.at(folder);
    this.earlierCopies = Set.copyOf(allCopies().toList());
    OutputFolder.finishInterruptedWrite(privateFolder);
    OutputFolder.finishInterruptedWrite(folder);
  }

  /** Files that {@code publish.unit-counts: false} withholds go to {@code FOLDER.private}. */
  public static Destination at(Path folder) {
    return new Destination(folder, Report.privateSibling(folder));
  }

  /** One study's folder in a site. Withheld files go to {@code SITE.private/NAME}. */
  public static Destination inSite(Path site, String name) {
    return new Destination(site.resolve(name), Report.privateSibling(site).resolve(name));
  }

  /** Refuses a study that reads a file which the report would replace. */
  public void requireInputsSafe(Study study) {
    report(Locale.ROOT).requireInputsSafe(study);
  }

  /** Where files that the user had edited were moved to, since this object was made. */
  public List<Path> keptCopies() {
    return allCopies().filter(copy -> !earlierCopies.contains(copy)).toList();
  }

  Report report(Locale language) {
    return new Report(folder, privateFolder, language);
  }

  /** The folder, and the places where its withheld files may be. */
  static List<Path> withPrivateFolders(Path folder) {
    Path absolute = folder.toAbsolutePath().normalize();
    Stream<Path> inSite =
        Stream.ofNullable(absolute.getParent())
            .map(site -> Report.privateSibling(site).resolve(absolute.getFileName()));
    return Stream.concat(Stream.of(folder, Report.privateSibling(folder)), inSite).toList();
  }

  private Stream<Path> allCopies() {
    return Stream.of(folder, privateFolder).flatMap(each -> EditedCopies.in(each).stream());
  }
}
