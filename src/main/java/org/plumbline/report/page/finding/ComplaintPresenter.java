package org.plumbline.report.page.finding;

import java.util.List;
import org.plumbline.criteria.Complaint;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.view.Setting;

/** The parts of a complaint's page that depend on its kind. */
public interface ComplaintPresenter {
  /**
   * The fixed wording of this name: {@code name}, {@code standard}, {@code limits} or {@code
   * source}.
   */
  String wording(String part);

  /** Those who bring a complaint, from its {@code group}. */
  String affected(String group);

  /** The thresholds and choices on which the complaint rests. */
  List<Setting> auditedSettings();

  /** How hard the standard is to meet elsewhere, where that is known; otherwise empty. */
  default String strictness() {
    return "";
  }

  /** Colours a map of the districts that the complaint concerns. */
  default MapView coloured(MapView map, Complaint complaint) {
    return map;
  }
}
