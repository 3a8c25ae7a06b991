package org.plumbline.audit.privacy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.measures.change.PlanChange.Flow;
import org.plumbline.measures.change.PlanChange.GroupChange;
import org.plumbline.model.Study;

/** The public form of a plan's change from another. */
final class PublicChange {
  private final Study study;
  private final Precision precision;
  private final PlanChange exact;
  private final double everyone;

  PublicChange(Study study, Precision precision, PlanChange exact) {
    this.study = study;
    this.precision = precision;
    this.exact = exact;
    everyone =
        exact.moved() > 0
            ? exact.people() / exact.moved()
            : study.audited().assignment().placed().mapToDouble(study.units()::people).sum();
  }

  PlanChange change() {
    List<Flow> flows =
        exact.flows().stream()
            .filter(flow -> !precision.isSmall(flow.people()))
            .map(flow -> new RoundedCopy<>(precision, flow).build())
            .toList();
    Map<String, GroupChange> groups = new LinkedHashMap<>();
    exact
        .byGroup()
        .forEach((name, group) -> group(name, group).ifPresent(shown -> groups.put(name, shown)));
    return new RoundedCopy<>(precision, exact)
        .with("moved", precision.share(exact.moved(), everyone))
        .with("movedTwice", share(exact.movedTwice(), everyone))
        .with("flows", flows)
        .with("byGroup", groups)
        .build();
  }

  private Optional<GroupChange> group(String name, GroupChange group) {
    boolean fewMove = exact.people() > 0 && precision.isSmall(group.people());
    if (fewMove
        || precision.isSmall(group.members())
        || precision.isFew(group.members() - group.people())) {
      return Optional.empty();
    }
    double moved = precision.share(group.moved(), group.members());
    double othersMoved = precision.share(group.othersMoved(), comparedWith(name) - group.members());
    OptionalDouble ratio =
        othersMoved > 0 ? OptionalDouble.of(moved / othersMoved) : OptionalDouble.empty();
    if (bearsChange(ratio) != bearsChange(group.ratio())) {
      return Optional.empty();
    }
    return Optional.of(
        new RoundedCopy<>(precision, group)
            .with("moved", moved)
            .with("othersMoved", othersMoved)
            .with("ratio", ratio)
            .with(
                "shareOfMovers",
                group.shareOfMovers().stream()
                    .map(share -> precision.share(share, group.people() / share))
                    .findFirst())
            .with("toLowerValue", share(group.toLowerValue(), group.members()))
            .with("toHigherValue", share(group.toHigherValue(), group.members()))
            .build());
  }

  /** A group is compared with the members of all groups, and a subgroup with everyone. */
  private double comparedWith(String name) {
    List<String> groups = study.units().groups().names();
    return groups.contains(name)
        ? exact.byGroup().entrySet().stream()
            .filter(each -> groups.contains(each.getKey()))
            .mapToDouble(each -> each.getValue().members())
            .sum()
        : everyone;
  }

  private boolean bearsChange(OptionalDouble ratio) {
    return ratio.orElse(Double.POSITIVE_INFINITY) >= study.settings().change().ratio();
  }

  private OptionalDouble share(OptionalDouble share, double whole) {
    return share.stream().map(part -> precision.share(part, whole)).findFirst();
  }
}
