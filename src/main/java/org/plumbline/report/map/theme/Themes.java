package org.plumbline.report.map.theme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.plumbline.audit.PlanKind;
import org.plumbline.criteria.RegionFinding;
import org.plumbline.measures.DistrictMeasures;
import org.plumbline.model.Counts;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;
import org.plumbline.report.map.MapWords;
import org.plumbline.report.map.geometry.DistrictPair;
import org.plumbline.report.map.geometry.MapGeometry;
import org.plumbline.report.map.layer.GapLineScale;
import org.plumbline.report.map.layer.PlanLayer;
import org.plumbline.report.map.theme.Theme.Values;
import org.plumbline.report.page.text.CurrencySign;
import org.plumbline.report.page.text.TravelUnit;

/**
 * The themes that a study's data allows. This is where {@code publish.unit-counts: false} takes
 * effect on them: every figure of a unit's people passes through {@link #published}.
 */
public final class Themes {
  private static final String BLUE = "#347dc0";
  private static final String ORANGE = "#c85200";
  private static final String PURPLE = "#6a4c9c";
  private static final List<Double> UNHAPPY_BREAKS = List.of(0.2, 0.35, 0.5, 0.65);
  private static final List<Double> STRENGTH_BREAKS = List.of(0.4, 0.5, 0.55, 0.6, 0.65);

  private final Study study;
  private final Units units;
  private final UnitFigures figures;
  private final MapGeometry geometry;
  private final PlanLayer audited;
  private final MapWords words;
  private final List<Theme> themes = new ArrayList<>();

  private Themes(Study study, MapGeometry geometry, PlanLayer audited, MapWords words) {
    this.study = study;
    this.units = study.units();
    this.figures = new UnitFigures(study);
    this.geometry = geometry;
    this.audited = audited;
    this.words = words;
  }

  public static List<Theme> of(
      Study study,
      MapGeometry geometry,
      List<PlanLayer> layers,
      PlanLayer audited,
      MapWords words) {
    Themes all = new Themes(study, geometry, audited, words);
    if (study.units().votes().size() >= 2) {
      all.addVotes();
    }
    IntStream.range(0, study.units().groups().size()).forEach(all::addGroup);
    if (study.hasValues()) {
      all.addAmount(Colouring.VALUE, DistrictMeasures::value, Values.NONE, !study.hasFunding());
    }
    if (study.hasFunding()) {
      all.addAmount(Colouring.FUNDING, DistrictMeasures::fundingPerPerson, all.unitFunding(), true);
    }
    study.travel().ifPresent(all::addTravel);
    audited.plan().finding(RegionFinding.class).ifPresent(all::addUnhappiness);
    if (study.plans().size() > 2) {
      all.addDisputes(
          layers.stream().filter(layer -> layer.plan().kind() == PlanKind.INPUT).toList());
    }
    return all.themes;
  }

  private void addVotes() {
    Counts votes = units.votes();
    String first = votes.names().get(0);
    String second = votes.names().get(1);
    double[] shares =
        figures.each(unit -> votes.at(unit, 0) / (votes.at(unit, 0) + votes.at(unit, 1)));
    Values districts = layer -> layer.figures(row -> row.voteShare(first, List.of(first, second)));
    ColourScale scale = ColourScale.ofLead(Palette.party(0, first), Palette.party(1, second));
    add(Colouring.VOTES, first, scale, districts, published(layer -> shares));
  }

  private void addGroup(int group) {
    Counts groups = units.groups();
    String name = groups.names().get(group);
    double[] shares = figures.each(unit -> groups.at(unit, group) / groups.sum(unit));
    Values districts = layer -> layer.figures(row -> row.groupShare(name));
    Values byUnit = published(layer -> shares);
    ColourScale scale = ColourScale.ofShares(finest(districts, byUnit), Palette.group(group));
    add(Colouring.GROUP, name, scale, districts, byUnit);
  }

  /** A unit's own money per person says little where the sites have money too. */
  private Values unitFunding() {
    if (study.sites().stream().anyMatch(site -> site.funding().isPresent())) {
      return Values.NONE;
    }
    double[] amounts = figures.each(unit -> units.funding(unit) / units.people(unit));
    return published(layer -> amounts);
  }

  private void addAmount(
      Colouring colouring,
      Function<DistrictMeasures, OptionalDouble> figure,
      Values byUnit,
      boolean gaps) {
    Values districts = layer -> layer.figures(figure);
    double[] amounts = districts.of(audited);
    CurrencySign sign = CurrencySign.of(study, words.language());
    String pattern = colouring == Colouring.FUNDING ? sign.prefix() + "{0}" + sign.suffix() : "{0}";
    ColourScale scale =
        ColourScale.ofAmounts(sorted(amounts), BLUE, Notation.suiting(sorted(amounts), 3, pattern));
    themes.add(
        new Theme(
            colouring,
            "",
            scale,
            districts,
            byUnit,
            gaps
                ? GapLineScale.among(
                    DistrictPair.touching(geometry.adjacency(), audited.main()), amounts)
                : Optional.empty()));
  }

  private void addTravel(Travel travel) {
    TravelUnit unit = TravelUnit.of(study);
    Values districts = layer -> scaled(layer.figures(DistrictMeasures::meanTravel), unit.factor());
    Values byUnit = layer -> scaled(figures.trips(travel, layer), unit.factor());
    double[] sorted = finest(districts, byUnit);
    String pattern =
        switch (unit) {
          case KILOMETRES -> words.get("live.kilometres", "{0}");
          case MILES -> words.get("live.miles", "{0}");
          case TABLE -> "{0}";
        };
    add(
        Colouring.TRAVEL,
        "",
        ColourScale.ofAmounts(sorted, ORANGE, Notation.suiting(sorted, 2, pattern)),
        districts,
        byUnit);
  }

  private void addDisputes(List<PlanLayer> given) {
    List<String> darkerThanGrey = Palette.ramp(ORANGE, 6).subList(2, 6);
    ColourScale scale = new ColourScale(List.of(0.25, 0.5, 0.75), darkerThanGrey, Notation.SHARE);
    add(
        Colouring.DISPUTED,
        "",
        scale,
        Values.NONE,
        layer -> given.contains(layer) ? figures.disputes(layer, given) : new double[0]);
  }

  private void addUnhappiness(RegionFinding finding) {
    Values unhappy = layer -> figures.localFigures(layer, RegionFinding.Layer::unhappyShare);
    ColourScale shares = ColourScale.ramp(UNHAPPY_BREAKS, PURPLE, Notation.SHARE);
    add(
        Colouring.UNHAPPY,
        "",
        shares,
        layer -> figures.districtMeans(layer, unhappy.of(layer)),
        published(unhappy));
    if (!study.settings().publishUnitCounts()) {
      return;
    }
    List<String> sides = units.sides().names();
    for (int side = 0; side < sides.size(); side++) {
      String name = sides.get(side);
      if (finding.layer().strongest().containsKey(name)) {
        String colour = units.votes().isEmpty() ? Palette.group(side) : Palette.party(side, name);
        ColourScale scale = ColourScale.ramp(STRENGTH_BREAKS, colour, Notation.SHARE);
        add(Colouring.STRONGEST, name, scale, Values.NONE, layer -> figures.strongest(layer, name));
      }
    }
  }

  private Values published(Values byUnit) {
    return study.settings().publishUnitCounts() ? byUnit : Values.NONE;
  }

  private void add(
      Colouring colouring, String subject, ColourScale scale, Values districts, Values byUnit) {
    themes.add(new Theme(colouring, subject, scale, districts, byUnit, Optional.empty()));
  }

  /** The audited plan's values at the finest level that is published, ascending. */
  private double[] finest(Values districts, Values byUnit) {
    double[] fine = byUnit.of(audited);
    return sorted(fine.length > 0 ? fine : districts.of(audited));
  }

  private static double[] scaled(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  private static double[] sorted(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
  }
}
