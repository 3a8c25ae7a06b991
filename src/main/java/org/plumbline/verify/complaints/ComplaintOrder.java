package org.plumbline.verify.complaints;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;

/** That what the plan makes worse comes first, and that no complaint leads that may not. */
final class ComplaintOrder {
  private static final double FUNDING_MARGIN = 0.01;

  private final Optional<String> bestServed;

  ComplaintOrder(Recount audited) {
    IntToDoubleFunction amount =
        site -> audited.study.hasFunding() ? audited.fundingPerPerson(site) : audited.value(site);
    double[] means =
        IntStream.range(0, audited.units.groups().size())
            .mapToDouble(
                group ->
                    audited
                            .districts()
                            .mapToDouble(
                                site -> audited.members[site][group] * amount.applyAsDouble(site))
                            .filter(Double::isFinite)
                            .sum()
                        / audited.total(group))
            .toArray();
    bestServed =
        audited
            .groups()
            .filter(
                group ->
                    audited
                        .groups()
                        .allMatch(
                            other ->
                                other == group
                                    || PublishedFigures.exceeds(means[group], means[other])))
            .mapToObj(audited::groupName)
            .findFirst();
  }

  void check(PublishedFigures list) {
    List<PublishedFigures> filed = list.items();
    if (filed.isEmpty()) {
      return;
    }
    PublishedFigures first = filed.get(0);
    boolean headIsDue =
        filed.stream()
            .filter(other -> !mayNotLead(other) || filed.stream().allMatch(this::mayNotLead))
            .allMatch(other -> mayPrecede(first, other) && mayNotLead(first) == mayNotLead(other));
    list.require(
        headIsDue
            && IntStream.range(2, filed.size())
                .allMatch(i -> mayPrecede(filed.get(i - 1), filed.get(i))),
        "are not in their due order");
  }

  private boolean mayPrecede(PublishedFigures one, PublishedFigures other) {
    return rank(one) == rank(other)
        ? PublishedFigures.atMost(weight(other), weight(one))
        : rank(one) < rank(other);
  }

  private int rank(PublishedFigures complaint) {
    int tier =
        complaint.text("against_baseline").equals("worse")
            ? 0
            : complaint.text("against_neutral").equals("worse") ? 1 : 2;
    return 2 * tier + (mayNotLead(complaint) ? 1 : 0);
  }

  private boolean mayNotLead(PublishedFigures complaint) {
    PublishedFigures figures = complaint.at("figures");
    return bestServed.equals(Optional.of(complaint.text("group")))
        || figures.number("movers_funding_after")
            > figures.number("movers_funding_before") * (1 + FUNDING_MARGIN);
  }

  private static double weight(PublishedFigures complaint) {
    return complaint.number("harm") * complaint.number("affected");
  }
}
