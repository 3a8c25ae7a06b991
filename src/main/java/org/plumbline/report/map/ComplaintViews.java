package org.plumbline.report.map;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.audit.Audit;
import org.plumbline.criteria.Complaint;
import org.plumbline.criteria.RegionFinding.Region;
import org.plumbline.report.map.layer.MapModel;
import org.plumbline.report.map.layer.TradeFlows;
import org.plumbline.report.map.theme.Colouring;

/** Chooses the view that best shows a complaint's evidence. */
final class ComplaintViews {
  private ComplaintViews() {}

  /** An outline or arrows where the evidence has them; otherwise the districts concerned. */
  static MapView of(Audit audit, Complaint complaint, UnaryOperator<MapView> colouring) {
    MapView view = MapView.of(audit.audited().id());
    Optional<Integer> region =
        complaint
            .evidence()
            .match(
                allocation -> Optional.empty(),
                units -> regionIndex(audit, complaint.group(), units));
    if (region.isPresent()) {
      return view.outlining(region.get());
    }
    return TradeFlows.of(audit.study(), complaint)
        .map(trade -> view.colouredBy(Colouring.VALUE).trade(trade.from(), trade.to()))
        .orElseGet(
            () -> colouring.apply(view).byDistrict().selectingDistricts(complaint.districts()));
  }

  private static Optional<Integer> regionIndex(Audit audit, String side, List<Integer> units) {
    Set<String> ids = units.stream().map(audit.study().units()::id).collect(Collectors.toSet());
    List<Region> regions = MapModel.regions(audit.audited());
    return IntStream.range(0, regions.size())
        .filter(index -> regions.get(index).side().equals(side))
        .filter(index -> ids.equals(Set.copyOf(regions.get(index).units())))
        .boxed()
        .findFirst();
  }
}
