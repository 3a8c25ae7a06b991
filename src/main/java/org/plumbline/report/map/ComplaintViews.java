package org.plumbline.report.map;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.audit.Audit;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.Evidence;
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.model.Study;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.TradeFlows;
import org.plumbline.report.map.theme.Colouring;

/** Chooses the view that best shows a complaint's evidence. */
final class ComplaintViews {
  private ComplaintViews() {}

  static MapView of(Audit audit, Complaint complaint) {
    PlanAudit audited = audit.audited();
    MapView view = MapView.of(audited.id());
    if (complaint.evidence() instanceof Evidence.UnitSet evidence) {
      Set<String> ids =
          evidence.units().stream().map(audit.study().units()::id).collect(Collectors.toSet());
      List<LocalFinding.DeviatingGroup> groups = MapModel.deviatingGroups(audited);
      for (int group = 0; group < groups.size(); group++) {
        if (groups.get(group).side().equals(complaint.group())
            && ids.equals(Set.copyOf(groups.get(group).units()))) {
          return view.outlining(group);
        }
      }
    }
    Optional<TradeFlows> trade = TradeFlows.of(audit.study(), complaint);
    if (trade.isPresent()) {
      return view.colouredBy(Colouring.VALUE).trade(trade.get().from(), trade.get().to());
    }
    return coloured(view, audit.study(), complaint)
        .byDistrict()
        .pickingDistricts(complaint.districts());
  }

  private static MapView coloured(MapView view, Study study, Complaint complaint) {
    return switch (complaint.criterion()) {
      case "parity" -> view.colouredByGroup(complaint.group());
      case "proportionality", "envy" -> view.colouredBy(Colouring.VALUE);
      case "spatial-inequality" ->
          view.colouredBy(study.hasFunding() ? Colouring.FUNDING : Colouring.VALUE);
      default -> view;
    };
  }
}
