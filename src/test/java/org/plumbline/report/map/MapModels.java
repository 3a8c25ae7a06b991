package org.plumbline.report.map;

import java.util.Locale;
import org.plumbline.Plumbline;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Scope;
import org.plumbline.model.Study;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.layer.MapModel;

/** The given plans of a study, ready to draw. */
public final class MapModels {
  private MapModels() {}

  static Audit audit(Study study) {
    return Plumbline.audit(study, new Scope(Scope.EVERYTHING.criteria(), false, false));
  }

  public static MapModel of(Study study) {
    return new MapModel(
        audit(study), MapGeometry.of(study), new MapWords(study.kind(), Locale.ROOT));
  }
}
