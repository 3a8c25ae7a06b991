package org.plumbline.verify.complaints;

import static org.plumbline.verify.plans.LocalFairnessChecks.units;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.plumbline.verify.plans.AuditUnderReview;
import org.plumbline.verify.plans.Headline;
import org.plumbline.verify.plans.LocalFairnessChecks;
import org.plumbline.verify.plans.Trial;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.recount.Recount;
import org.plumbline.verify.recount.UnhappyPeople;

/** A side that has a deviating group. */
final class LocalFairnessComplaintChecks implements ComplaintChecks {
  private static final String CRITERION = "local-fairness";

  @Override
  public Stream<String> due(AuditUnderReview audit) {
    return audit.auditedFinding(CRITERION).at("groups").items().stream()
        .map(group -> group.text("side"));
  }

  @Override
  public void complaint(PublishedFigures complaint, AuditUnderReview audit) {
    Recount plan = audit.audited();
    UnhappyPeople unhappyPeople = new UnhappyPeople(plan);
    int side = unhappyPeople.side(complaint.text("group"));
    Set<Integer> units =
        units(
            audit.folder.rows(complaint.text("evidence"), "unit").stream()
                .map(row -> row.get(0))
                .toList(),
            plan);
    complaint.expect("grounds", "violation");
    PublishedFigures figures = complaint.at("figures");
    unhappyPeople.checkGroup(figures, units, side);
    IntToDoubleFunction unhappyIn =
        district ->
            unhappyPeople.unhappy(
                units.stream().filter(plan.unitsOf(district)::contains).toList(), side);
    NamedDistricts.requireHighest(
        complaint,
        plan,
        plan.districts().filter(district -> unhappyIn.applyAsDouble(district) > 0),
        unhappyIn,
        plan.districtCount());
    complaint.expect("affected", unhappyPeople.unhappy(units, side));
    figures.expect("ideal_size", unhappyPeople.idealSize);
    figures.expect("needed", unhappyPeople.needed(units));
    figures.expect("min_compactness", unhappyPeople.floor);
    audit
        .remedy(complaint)
        .ifPresent(
            remedy -> {
              double after = new UnhappyPeople(remedy).unhappy(units, side);
              figures.expect("unhappy_after", after);
              figures.expect(
                  "side_strength_after",
                  audit
                      .finding(complaint.text("remedy"), CRITERION)
                      .at("strength_by_side")
                      .number(complaint.text("group")));
              complaint.require(
                  after < unhappyPeople.unhappy(units, side), "its remedy does not help the group");
            });
  }

  @Override
  public ComplaintBasis basis(PublishedFigures complaint, AuditUnderReview audit) {
    String side = complaint.text("group");
    ToDoubleFunction<String> strength =
        id -> audit.finding(id, CRITERION).at("strength_by_side").number(side);
    complaint
        .at("figures")
        .expect("side_strength", strength.applyAsDouble(audit.study.audited().id()));
    return new ComplaintBasis(
        new Headline("side_strength", true, LocalFairnessChecks.MARGIN),
        complaint.at("figures").number("strength"),
        strength,
        id ->
            audit.finding(id, CRITERION).at("groups").items().stream()
                .anyMatch(group -> group.text("side").equals(side)));
  }

  @Override
  public Optional<Boolean> stands(
      PublishedFigures complaint, Trial trial, String verdict, AuditUnderReview audit) {
    boolean shown =
        LocalFairnessChecks.deviatingSides(
                audit.auditedFinding(CRITERION), trial.recount(audit.audited().indices))
            .anyMatch(complaint.text("group")::equals);
    boolean searchedAgain =
        audit.study.geography().corridor().isPresent() && verdict.equals("violated");
    return shown || !searchedAgain ? Optional.of(shown) : Optional.empty();
  }
}
