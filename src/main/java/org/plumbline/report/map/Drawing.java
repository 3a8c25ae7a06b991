package org.plumbline.report.map;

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
import org.plumbline.criteria.local.LocalFinding;
import org.plumbline.model.GroupAllocation;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Travel;
import org.plumbline.report.map.ground.Ground;
import org.plumbline.report.map.ground.Landmark;

/** What the live map and the pictures both draw from, worked out once for an audit. */
final class Drawing {
  final Study study;
  final Ground ground;
  final MapWords words;
  final List<Envelope> boxes;
  final Envelope extent = new Envelope();
  final List<Landmark> landmarks;
  final List<Plate> plates;
  final Plate audited;
  final List<String> colours;
  final List<String> shortNames;
  final List<Theme> themes;
  final List<Trade> trades;
  private final Map<String, Integer> unitById;

  Drawing(Audit audit, Ground ground, MapWords words) {
    this.ground = ground;
    this.words = words;
    study = audit.study();
    boxes = ground.boxes();
    boxes.forEach(extent::expandToInclude);
    landmarks = Landmark.of(study.backdrop(), ground, extent);
    plates = audit.plans().stream().map(plan -> new Plate(audit.study(), plan)).toList();
    audited = plate(study.audited().id());
    colours = DistrictColours.of(ground.touching(), plates);
    shortNames = ShortNames.of(study.sites().stream().map(Site::name).toList());
    themes = Themes.of(study, ground, plates, audited, words);
    trades =
        audit.complaints().stream()
            .flatMap(filed -> Trade.of(audit.study(), filed.complaint()).stream())
            .toList();
    unitById = study.units().indexById();
  }

  Plate plate(String id) {
    return plates.stream()
        .filter(plate -> plate.plan().id().equals(id))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No plan has the id " + id));
  }

  Optional<Trade> trade(List<String> groups) {
    return trades.stream()
        .filter(trade -> List.of(trade.from(), trade.to()).equals(groups))
        .findFirst();
  }

  /** The units with these ids, ascending. */
  IntStream units(List<String> ids) {
    return ids.stream().map(unitById::get).mapToInt(Objects::requireNonNull).sorted();
  }

  String title(Plate plate) {
    return plate.plan().title().text(words.language());
  }

  /** Funding is what a study of funding is about; the others are about where the lines run. */
  MapView opening() {
    MapView view = MapView.of(audited.plan().id());
    return study.kind() == StudyKind.FUNDING ? view.colouredBy(Colouring.FUNDING) : view;
  }

  /** What a reader must be told wherever this plan is drawn. */
  Optional<String> caution(Plate plate) {
    if (plate.plan().allocation() instanceof GroupAllocation) {
      return Optional.of(words.get("caution.by-group"));
    }
    if (!plate.keepsUnitsWhole()) {
      return Optional.of(words.get("caution.split"));
    }
    return plate.plan().kind() == PlanKind.YARDSTICK
        ? Optional.of(words.get("caution.yardstick"))
        : Optional.empty();
  }

  /** How to read a map that is not one of shapes. */
  Optional<String> groundNote() {
    if (ground.kind() == Ground.Kind.POINTS && ground.mesh().isPresent()) {
      return Optional.of(words.get("ground.points") + " " + words.get("ground.cells"));
    }
    return Optional.of(ground.kind())
        .filter(kind -> kind != Ground.Kind.SHAPES)
        .map(kind -> words.get("ground." + kind.name().toLowerCase(Locale.ROOT)));
  }

  /** Whom the map must thank. Roads for travel always come from OpenStreetMap. */
  List<String> credits() {
    Optional<String> roads =
        study
            .travel()
            .filter(
                travel ->
                    travel.source() == Travel.Source.CAR || travel.source() == Travel.Source.FOOT)
            .map(travel -> words.get("credit.roads"));
    return Stream.of(roads, study.backdrop().attribution()).flatMap(Optional::stream).toList();
  }

  static List<LocalFinding.DeviatingGroup> deviatingGroups(PlanAudit plan) {
    return plan.finding(LocalFinding.class).map(LocalFinding::groups).orElse(List.of());
  }
}
