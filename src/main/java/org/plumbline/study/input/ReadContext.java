package org.plumbline.study.input;

import org.plumbline.format.table.DataTable;
import org.plumbline.study.geography.Georeference;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.work.Workers;

/** What every step of reading one study shares. */
public record ReadContext(
    StudyKey root, Diagnostics diagnostics, InputFiles files, Georeference earth, Workers workers) {

  /** The table of a section, whose {@code id} may list several columns. */
  public DataTable table(StudyKey section) {
    return files.section(section.withFirstItemOf("id"));
  }
}
