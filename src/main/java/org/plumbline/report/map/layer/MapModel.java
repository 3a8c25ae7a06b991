package org.plumbline.report.map.layer;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.plumbline.audit.Audit;
import org.plumbline.audit.PlanAudit;
import org.plumbline.audit.PlanKind;
import org.plumbline.audit.board.PairingPlan;
import org.plumbline.criteria.RegionFinding;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Travel;
import org.plumbline.report.map.MapView;
import org.plumbline.report.map.MapWords;
import org.plumbline.report.map.geometry.BackdropFeature;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.theme.Colouring;
import org.plumbline.report.map.theme.Theme;
import org.plumbline.report.map.theme.Themes;

/** What the live map and the pictures both draw from, worked out once for an audit. */
public final class MapModel {
  public final Study study;
  public final MapGeometry geometry;
  public final MapWords words;
  public final List<Envelope> boxes;
  public final Envelope extent = new Envelope();
  public final List<BackdropFeature> backdrop;
  public final List<PlanLayer> layers;
  public final PlanLayer audited;
  public final List<String> colours;
  public final List<String> shortNames;
  public final List<Theme> themes;
  public final List<TradeFlows> trades;
  private final Map<String, Integer> unitById;

  public MapModel(Audit audit, MapGeometry geometry, MapWords words) {
    this.geometry = geometry;
    this.words = words;
    study = audit.study();
    boxes = geometry.boxes();
    boxes.forEach(extent::expandToInclude);
    backdrop = BackdropFeature.of(study.backdrop(), geometry, extent);
    layers = audit.plans().stream().map(plan -> new PlanLayer(audit.study(), plan)).toList();
    audited = layer(study.audited().id());
    colours = DistrictColours.of(geometry.adjacency(), layers);
    shortNames = ShortNames.of(study.sites().stream().map(Site::name).toList());
    themes = Themes.of(study, geometry, layers, audited, words);
    trades =
        audit.complaints().stream()
            .flatMap(filed -> TradeFlows.of(audit.study(), filed.complaint()).stream())
            .toList();
    unitById = study.units().indexById();
  }

  public PlanLayer layer(String id) {
    return layers.stream()
        .filter(layer -> layer.plan().id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No plan has the id " + id));
  }

  public Optional<TradeFlows> trade(List<String> groups) {
    return trades.stream()
        .filter(flows -> List.of(flows.from(), flows.to()).equals(groups))
        .findFirst();
  }

  /** The units with these ids, ascending. */
  public IntStream units(List<String> ids) {
    return ids.stream().map(unitById::get).mapToInt(Objects::requireNonNull).sorted();
  }

  public String title(PlanLayer layer) {
    return layer.plan().title().text(words.language());
  }

  /** Funding is what a study of funding is about; the others are about where the lines run. */
  public MapView opening() {
    MapView view = MapView.of(audited.plan().id());
    return study.kind() == StudyKind.FUNDING ? view.colouredBy(Colouring.FUNDING) : view;
  }

  /** What a reader must be told wherever this plan is drawn. */
  public Optional<String> caution(PlanLayer layer) {
    if (layer.plan().allocation() instanceof GroupAllocation) {
      return Optional.of(words.get("caution.by-group"));
    }
    if (layer.plan().id().equals(PairingPlan.ID)) {
      return Optional.of(words.get("caution.paired"));
    }
    if (!layer.keepsUnitsWhole()) {
      return Optional.of(words.get("caution.split"));
    }
    return layer.plan().kind() == PlanKind.YARDSTICK
        ? Optional.of(words.get("caution.yardstick"))
        : Optional.empty();
  }

  /** How to read a map that is not one of shapes. */
  public Optional<String> geometryNote() {
    if (geometry.kind() == MapGeometry.Kind.POINTS && geometry.topology().isPresent()) {
      return Optional.of(words.get("ground.points") + " " + words.get("ground.cells"));
    }
    return Optional.of(geometry.kind())
        .filter(kind -> kind != MapGeometry.Kind.SHAPES)
        .map(kind -> words.get("ground." + kind.name().toLowerCase(Locale.ROOT)));
  }

  /** The attributions that the map must show. Roads for travel always come from OpenStreetMap. */
  public List<String> credits() {
    Optional<String> roads =
        study
            .travel()
            .filter(
                travel ->
                    travel.source() == Travel.Source.CAR || travel.source() == Travel.Source.FOOT)
            .map(travel -> words.get("credit.roads"));
    return Stream.of(roads, study.backdrop().attribution()).flatMap(Optional::stream).toList();
  }

  public static List<RegionFinding.Region> regions(PlanAudit plan) {
    return plan.finding(RegionFinding.class).map(RegionFinding::regions).orElse(List.of());
  }
}
