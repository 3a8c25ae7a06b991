package org.plumbline.audit.adoptable;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.criteria.common.ReferencePlans;
import org.plumbline.model.Assignment;
import org.plumbline.model.PlanContext;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.StudyKind;
import org.plumbline.model.Travel;
import org.plumbline.model.Trips;
import org.plumbline.search.Constraint;
import org.plumbline.search.MoveGenerator;
import org.plumbline.search.ReferencePlan;
import org.plumbline.search.SearchProblem;
import org.plumbline.search.constraint.ContiguityConstraint;
import org.plumbline.search.constraint.CutEdgesConstraint;
import org.plumbline.search.constraint.DistrictIdentityConstraint;
import org.plumbline.search.constraint.EqualSizeConstraint;
import org.plumbline.search.constraint.KeptUnitsConstraint;
import org.plumbline.search.constraint.MaxUnitsConstraint;
import org.plumbline.search.constraint.MeanTravelConstraint;
import org.plumbline.search.constraint.MinUnitsConstraint;
import org.plumbline.search.constraint.MovedWeightConstraint;
import org.plumbline.search.constraint.NearestUnitConstraint;
import org.plumbline.search.constraint.ReachConstraint;
import org.plumbline.search.constraint.SeatsConstraint;
import org.plumbline.search.constraint.SizeChangeConstraint;
import org.plumbline.search.move.EjectionChainMoves;
import org.plumbline.search.move.RecombinationMoves;
import org.plumbline.search.move.RegionMoves;

/**
 * Which constraints a study sets on plans that start from the audited one, which always keeps them.
 * The study must have neighbours.
 */
public final class Limits {
  private static final double CUT_EDGE_GROWTH = 0.25;

  private final PlanContext audited;
  private final ReferencePlan reference;
  private final double movedShare;
  private final OptionalDouble travelGrowth;

  public Limits(PlanContext audited) {
    this(
        audited,
        ReferencePlans.of(audited),
        audited.study().settings().alternatives().maxMoved(),
        OptionalDouble.empty());
  }

  private Limits(
      PlanContext audited,
      ReferencePlan reference,
      double movedShare,
      OptionalDouble travelGrowth) {
    this.audited = audited;
    this.reference = reference;
    this.movedShare = movedShare;
    this.travelGrowth = travelGrowth;
  }

  /** The same limits, but for the share of people and of units that may move. */
  public Limits moving(double share) {
    return new Limits(audited, reference, share, travelGrowth);
  }

  /** The same limits, and mean travel may grow by at most this share. */
  Limits withTravelGrowth(double share) {
    return new Limits(audited, reference, movedShare, OptionalDouble.of(share));
  }

  PlanContext audited() {
    return audited;
  }

  double movedShare() {
    return movedShare;
  }

  OptionalDouble travelGrowth() {
    return travelGrowth;
  }

  public SearchProblem problem() {
    Assignment start = audited.assignment();
    List<MoveGenerator.Factory> moves = new ArrayList<>();
    List<IntUnaryOperator> together =
        CommunityLimits.keptTogether(audited.study()).stream()
            .<IntUnaryOperator>map(regions -> regions::of)
            .toList();
    if (!together.isEmpty()) {
      moves.add(RegionMoves.factory(reference, together));
    }
    if (audited.study().kind() == StudyKind.ELECTIONS) {
      moves.add(RecombinationMoves.factory());
    }
    moves.add(EjectionChainMoves.factory());
    return new SearchProblem(reference, start, start.districts(), constraints(), moves);
  }

  List<Constraint> constraints() {
    Study study = audited.study();
    Settings.Alternatives settings = study.settings().alternatives();
    List<Constraint> all = new ArrayList<>();
    all.add(MovedWeightConstraint.ofPeople(reference, movedShare));
    all.add(MovedWeightConstraint.ofUnits(reference, movedShare));
    settings.sizeChange().ifPresent(share -> all.add(new SizeChangeConstraint(reference, share)));
    if (settings.minUnits() > 0) {
      all.add(new MinUnitsConstraint(reference, settings.minUnits()));
    }
    settings.maxUnits().ifPresent(most -> all.add(new MaxUnitsConstraint(reference, most)));
    if (!settings.keep().isEmpty()) {
      all.add(new KeptUnitsConstraint(reference, Set.copyOf(settings.keep())));
    }
    all.addAll(
        switch (study.kind()) {
          case SCHOOLS -> schoolConstraints();
          case ELECTIONS -> List.of(new EqualSizeConstraint(reference), cutEdges());
          case FUNDING -> List.of();
        });
    all.addAll(CommunityLimits.all(study, reference));
    all.add(new ContiguityConstraint(reference));
    all.add(new DistrictIdentityConstraint(reference));
    if (travelGrowth.isPresent() && study.travel().isPresent()) {
      Travel travel = study.travel().get();
      Trips trips = Trips.ofEveryone(study.units(), travel, audited.assignment());
      all.add(
          new MeanTravelConstraint(reference, travel, trips.mean(), travelGrowth.getAsDouble()));
    }
    return all;
  }

  private List<Constraint> schoolConstraints() {
    List<Constraint> all = new ArrayList<>();
    List<OptionalDouble> capacities =
        IntStream.range(0, reference.districts()).mapToObj(audited::capacity).toList();
    if (capacities.stream().anyMatch(OptionalDouble::isPresent)) {
      all.add(new SeatsConstraint(reference, capacities));
    }
    audited
        .study()
        .travel()
        .ifPresent(
            travel -> {
              all.add(new ReachConstraint(audited::reachable));
              all.add(new NearestUnitConstraint(reference, travel));
            });
    all.add(cutEdges());
    return all;
  }

  private Constraint cutEdges() {
    return new CutEdgesConstraint(reference, CUT_EDGE_GROWTH);
  }
}
