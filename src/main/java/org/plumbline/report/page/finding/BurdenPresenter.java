package org.plumbline.report.page.finding;

import java.util.List;
import org.plumbline.criteria.Complaint;
import org.plumbline.report.map.MapView;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Setting;

/** Presents a complaint about who is moved, which belongs to no criterion. */
final class BurdenPresenter implements ComplaintPresenter {
  private final AuditView view;

  BurdenPresenter(AuditView view) {
    this.view = view;
  }

  @Override
  public String wording(String part) {
    return view.say("burden." + part);
  }

  @Override
  public String affected(String group) {
    return view.say("complaint.members", group);
  }

  @Override
  public List<Setting> auditedSettings() {
    String ratio = view.words().exact(NumberStyle.INDEX, view.study().settings().change().ratio());
    return List.of(
        new Setting("change.ratio", view.say("burden.ratio"), ratio, Setting.Default.OURS));
  }

  /** The districts that the complaint names are the baseline's, and some may close. */
  @Override
  public MapView coloured(MapView map, Complaint complaint) {
    return MapView.of(view.audit().baseline().id()).comparedWith(view.audited().id());
  }
}
