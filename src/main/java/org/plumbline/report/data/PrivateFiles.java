package org.plumbline.report.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.report.data.DataFile.Kind;

/** Sorts the files of a study that withholds small counts into public and private ones. */
final class PrivateFiles {
  private static final String EXACT_AUDIT = "audit.exact.json";

  /**
   * Tables that hold ids and names alone. Any other has exact figures, or may come to have them.
   */
  private static final Set<String> PUBLIC_HEADERS =
      Set.of("unit", "unit,district", "unit,from,to", "unit,unit_name,from,from_name,to,to_name");

  private PrivateFiles() {}

  /** Takes every file but {@code audit.json}, and adds the exact figures. */
  static List<DataFile> sort(List<DataFile> files, Audit exact, Audit shown, Locale language) {
    Set<String> evidence =
        shown.complaints().stream().map(FiledComplaint::evidenceFile).collect(Collectors.toSet());
    List<DataFile> sorted = new ArrayList<>();
    for (DataFile file : files) {
      boolean isPublic =
          holdsNoFigure(file) && (file.kind() != Kind.EVIDENCE || evidence.contains(file.path()));
      sorted.add(new DataFile(file.path(), file.kind(), file.content(), !isPublic));
    }
    String figures = AuditJson.of(exact, sorted, language);
    sorted.add(new DataFile(EXACT_AUDIT, Kind.FIGURES, figures, true));
    return sorted;
  }

  private static boolean holdsNoFigure(DataFile file) {
    return file.kind() == Kind.SHAPES
        || PUBLIC_HEADERS.contains(file.content().lines().findFirst().orElse(""));
  }
}
