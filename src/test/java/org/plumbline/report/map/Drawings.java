package org.plumbline.report.map;

import java.util.Locale;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.model.Study;
import org.plumbline.report.map.ground.Ground;

/** The given plans of a study, ready to draw. */
final class Drawings {
  private Drawings() {}

  static Audit audit(Study study) {
    return Plumbline.audit(study, new Scope(Scope.EVERYTHING.criteria(), false, false));
  }

  static Drawing of(Study study) {
    return new Drawing(audit(study), Ground.of(study), new MapWords(study.kind(), Locale.ROOT));
  }
}
