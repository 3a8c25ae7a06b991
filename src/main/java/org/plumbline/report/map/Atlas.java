package org.plumbline.report.map;

import java.util.List;
import org.plumbline.audit.Audit;
import org.plumbline.audit.FiledComplaint;
import org.plumbline.model.Geography;

/** Every map of one audit. */
public final class Atlas {
  private final Audit audit;

  private Atlas(Audit audit) {
    this.audit = audit;
  }

  public static Atlas of(Audit audit) {
    return new Atlas(audit);
  }

  /** The style sheet that a page with pictures but no live map needs. */
  public static String pictureCss() {
    return "";
  }

  /** False for a study with neither coordinates nor neighbours. */
  public boolean isDrawn() {
    Geography geography = audit.study().geography();
    return geography.points().isPresent() || geography.neighbours().isPresent();
  }

  public MapSection section() {
    return new MapSection("", "", List.of(), List.of("data:"));
  }

  /** Whether the map has arrows for this trade. */
  public boolean hasTrade(String from, String to) {
    return false;
  }

  /** The view that best shows a complaint's evidence. */
  public MapView view(FiledComplaint filed) {
    return MapView.of(audit.audited().id()).pickingDistricts(filed.complaint().districts());
  }

  /** A figure that needs no script; empty when there is no map. */
  public String picture(MapView view) {
    return "";
  }
}
