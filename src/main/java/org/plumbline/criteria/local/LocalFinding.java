package org.plumbline.criteria.local;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.RegionFinding;
import org.plumbline.criteria.Verdict;
import org.plumbline.criteria.local.goal.LocalGoal;
import org.plumbline.model.Unpublished;

/**
 * Whether people who lost in their districts could form a district of their own.
 *
 * @param strength the highest found for any side, even below a half
 * @param boundBySide a strength that no candidate district of the side exceeds, proved
 * @param clearedSides the sides that are proved to have no deviating group
 * @param exact whether every side's strength is proved the highest, as on a line or ring
 * @param winners the side that carries each district, by the district's id
 * @param groups the deviating groups, strongest first, without near-copies
 */
public record LocalFinding(
    Verdict verdict,
    double strength,
    Map<String, Double> strengthBySide,
    Map<String, Double> boundBySide,
    List<String> clearedSides,
    double epsilon,
    double beta,
    double idealSize,
    OptionalDouble minCompactness,
    boolean exact,
    double unhappyShare,
    Map<String, String> winners,
    List<DeviatingGroup> groups,
    Layer layer)
    implements RegionFinding {

  /** A connected set of units, by id, in which one side's unhappy people are a majority. */
  public record DeviatingGroup(
      String side,
      List<String> units,
      double people,
      double unhappy,
      double strength,
      OptionalDouble compactness)
      implements Region {}

  /** Figures for the map, one per unit. */
  public record Layer(List<Double> unhappyShare, Map<String, List<Double>> strongest)
      implements RegionFinding.Layer, Unpublished {}

  @Override
  public List<Region> regions() {
    return List.copyOf(groups);
  }

  @Override
  public Optional<Headline> headline() {
    return Optional.of(new Headline(LocalGoal.FIGURE, strength, true));
  }
}
