package org.plumbline.report.page.finding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.plumbline.audit.PlanAudit;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.Headline;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.criteria.Verdict;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.text.Assumptions;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.ChangeTable;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.Setting;
import org.plumbline.report.page.yardstick.Yardstick;

/**
 * Presents one criterion's findings. {@link Presenters} finds it by its name, which is the
 * criterion's id in Pascal case and then {@code Presenter}.
 *
 * <p>Its fixed wording is in the bundle named for the criterion's package, under {@code
 * BUNDLE.finding.}: {@code name}, {@code question}, {@code figure}, {@code meaning}, {@code
 * standard}, {@code effects}, {@code limits} and {@code source}. Its formula is in {@code
 * templates/criteria/ID.html}.
 *
 * @param <F> the criterion's finding
 */
public abstract class Presenter<F extends Finding> implements ComplaintPresenter {
  /** Tables of the districts most affected stop here; the rest are in the table of districts. */
  static final int MOST_ROWS = 6;

  final AuditView view;
  final Words words;
  private final String id;
  private final Class<F> type;
  private final NumberStyle style;

  Presenter(AuditView view, String id, Class<F> type, NumberStyle style) {
    this.view = view;
    this.words = view.words();
    this.id = id;
    this.type = type;
    this.style = style;
  }

  /** The card's sentence: who is affected, and by how much. */
  abstract String summary(F finding);

  /** The section's body, after that sentence. */
  abstract List<Block> detail(F finding);

  /** One figure for each group, side or district that this plan may affect. */
  abstract List<Indicator> effects(PlanAudit plan);

  /** The criterion's yardstick plans, in the order shown. */
  public abstract List<Yardstick> yardsticks();

  /** Further figures for an expert, folded away with the formula. */
  abstract List<Block> technicalNotes(F finding);

  /** What the figures take for granted, and what their units are. */
  abstract List<Optional<String>> assumptions(F finding, Assumptions assumptions);

  List<Setting> settings(F finding) {
    return List.of();
  }

  @Override
  public String affected(String group) {
    return words.say("complaint.members", group);
  }

  /** The effects that are listed among a plan's costs when they worsen, each named in full. */
  List<Indicator> costs(PlanAudit plan) {
    return List.of();
  }

  /** Whether any plan would pass. */
  boolean isVacuous(F finding) {
    return false;
  }

  public final String id() {
    return id;
  }

  @Override
  public final String wording(String part) {
    String bundle = type.getPackageName().replaceFirst(".*[.]", "");
    return words.say(bundle + ".finding." + part);
  }

  public final Optional<String> advisory() {
    return Optional.ofNullable(view.audit().advisories().get(id)).map(words::say);
  }

  public final Status status(PlanAudit plan) {
    return finding(plan).map(this::status).orElse(Status.UNMEASURED);
  }

  final Status status(Finding finding) {
    return Status.of(finding.verdict(), advisory().isPresent(), isVacuous(type.cast(finding)));
  }

  /** How the audited plan's finding stands to neutral plans and to other settings. */
  public final AppraisalWording appraisal() {
    return new AppraisalWording(view, this);
  }

  /** What the study's author could supply so that the criterion would run. */
  public final Optional<String> advice() {
    return view.audited().findings().get(id) instanceof NotApplicable skipped
        ? words.advice(skipped.reason())
        : Optional.empty();
  }

  public final List<String> auditedAssumptions() {
    return finding(view.audited()).stream()
        .flatMap(finding -> assumptions(finding, new Assumptions(view.study(), words)).stream())
        .flatMap(Optional::stream)
        .toList();
  }

  /** Why the criterion did not run on the audited plan; absent when it did. */
  public final Optional<String> whyUnmeasured() {
    return view.audited().findings().get(id) instanceof NotApplicable skipped
        ? Optional.of(words.say(skipped.reason()))
        : Optional.empty();
  }

  /** The headline figure. An advisory one is neither better nor worse for being low. */
  public final Indicator indicator() {
    Indicator.Aim aim =
        headline(view.audited())
            .filter(headline -> advisory().isEmpty())
            .map(headline -> headline.lowerIsBetter() ? Indicator.Aim.LOWER : Indicator.Aim.HIGHER)
            .orElse(Indicator.Aim.NEITHER);
    return new Indicator(
        wording("figure"),
        style,
        aim,
        plan -> headline(plan).stream().mapToDouble(Headline::value).findFirst());
  }

  public final Optional<String> auditedSummary() {
    return finding(view.audited()).map(this::summary);
  }

  public final List<Block> auditedDetail() {
    return finding(view.audited()).map(this::detail).orElse(List.of());
  }

  public final List<Block> auditedTechnicalNotes() {
    return finding(view.audited()).map(this::technicalNotes).orElse(List.of());
  }

  @Override
  public final List<Setting> auditedSettings() {
    return finding(view.audited()).map(this::settings).orElse(List.of());
  }

  public final List<Block> effectsOf(PlanAudit plan) {
    List<Indicator> effects = counts(plan) ? effects(plan) : List.of();
    return ChangeTable.table(
        view, wording("effects"), words.say("report.column.who"), effects, plan);
  }

  public final List<Indicator> costsOf(PlanAudit plan) {
    return counts(plan) ? costs(plan) : List.of();
  }

  private boolean counts(PlanAudit plan) {
    return advisory().isEmpty() && finding(view.audited()).isPresent() && finding(plan).isPresent();
  }

  /** An indicator for each name that has the figure under both the audited plan and this one. */
  final List<Indicator> byName(
      NumberStyle style,
      Indicator.Aim aim,
      PlanAudit other,
      Function<PlanAudit, Map<String, Double>> figures) {
    return figures.apply(view.audited()).keySet().stream()
        .filter(figures.apply(other)::containsKey)
        .map(
            name ->
                new Indicator(
                    name,
                    style,
                    aim,
                    plan ->
                        OptionalDouble.of(Objects.requireNonNull(figures.apply(plan).get(name)))))
        .toList();
  }

  /** One figure out of each value, in the same order. */
  static <V> Map<String, Double> pick(Map<String, V> values, ToDoubleFunction<V> figure) {
    Map<String, Double> picked = new LinkedHashMap<>();
    values.forEach((name, value) -> picked.put(name, figure.applyAsDouble(value)));
    return picked;
  }

  /** The travel limit, for the criteria that seat people within it. */
  final List<Setting> reach() {
    return Setting.reach(view).stream().toList();
  }

  final Optional<F> finding(PlanAudit plan) {
    return plan.finding(type).filter(finding -> finding.verdict() != Verdict.NOT_APPLICABLE);
  }

  private Optional<Headline> headline(PlanAudit plan) {
    return finding(plan).flatMap(Finding::headline);
  }
}
