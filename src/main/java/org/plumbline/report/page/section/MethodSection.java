package org.plumbline.report.page.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.plumbline.audit.FindingAppraisal;
import org.plumbline.measures.change.PlanChange;
import org.plumbline.model.InputFile;
import org.plumbline.model.Settings;
import org.plumbline.model.StudyKind;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.block.BlockListBuilder;
import org.plumbline.report.page.block.Cell;
import org.plumbline.report.page.block.Table;
import org.plumbline.report.page.finding.Presenter;
import org.plumbline.report.page.finding.Presenters;
import org.plumbline.report.page.text.NumberStyle;
import org.plumbline.report.page.text.Words;
import org.plumbline.report.page.view.AuditView;
import org.plumbline.report.page.view.Indicator;
import org.plumbline.report.page.view.Setting;
import org.plumbline.report.page.view.Setting.Default;

/** Says how the audit was made, from what, and how to recheck it. */
public final class MethodSection {
  private final AuditView view;
  private final Words words;
  private final Settings settings;
  private final LimitList limitList;

  private MethodSection(AuditView view) {
    this.view = view;
    words = view.words();
    settings = view.study().settings();
    limitList = new LimitList(view);
  }

  public static Section of(AuditView view) {
    return new Section("method", new MethodSection(view).blocks());
  }

  /** A table that says of each setting who chose it; empty when there are none. */
  private List<Block> settingsTable() {
    List<Setting> all = allSettings();
    if (all.isEmpty()) {
      return List.of();
    }
    return List.of(
        Table.of(view.say("method.settings-table"), all)
            .text(view.say("method.setting"), Setting::label)
            .text(view.say("method.value"), Setting::value)
            .text(view.say("method.chosen-by"), setting -> origin(view, setting))
            .cells(view.say("method.key"), setting -> Cell.of(setting.key()).toned("code", ""))
            .build());
  }

  /** Who chose a setting. */
  public static String origin(AuditView view, Setting setting) {
    if (view.study().settings().given().contains(setting.key())) {
      return view.say("method.origin.study");
    }
    return view.say(
        setting.fallback() == Default.OURS ? "method.origin.ours" : "method.origin.plan");
  }

  /** The command that rechecks the folder, with what it needs and what it proves. */
  public static List<Block> recheck(AuditView view) {
    return view.newBlocks()
        .text("method.verify")
        .add(new Block.Command("plumbline verify STUDY DIR"))
        .blocks();
  }

  private List<Block> blocks() {
    BlockListBuilder blocks = view.newBlocks().text("method.overview");
    view.study()
        .travel()
        .ifPresent(t -> blocks.text("method.travel." + t.source().name().toLowerCase(Locale.ROOT)));
    if (!settings.publishUnitCounts()) {
      blocks.text(
          settings.withholdsSmallCounts() ? "method.rounded" : "method.private",
          settings.minCount());
    }
    if (settings.withholdsSmallCounts()) {
      blocks.text("privacy.rounding", settings.minCount(), 10 * settings.minCount());
    }

    return blocks
        .text("method.not-law")
        .fold(words.say("method.settings"), settingsTable())
        .fold(words.say("method.limits"), limitList.table())
        .fold(words.say("method.omitted"), Omissions.all(view))
        .addAll(AuthorAdvice.of(view))
        .fold(words.say("method.inputs"), List.of(inputs()))
        .heading("method.recheck")
        .addAll(recheck(view))
        .blocks();
  }

  private Table inputs() {
    return Table.of(words.say("method.inputs-table"), view.study().inputs())
        .text(words.say("method.file"), InputFile::file)
        .cells(words.say("method.hash"), input -> Cell.of(input.sha256()).toned("code hash", ""))
        .build();
  }

  private List<Setting> allSettings() {
    List<Setting> all = new ArrayList<>();
    Presenters.measured(view).forEach(presenter -> all.addAll(presenter.auditedSettings()));
    Setting.reach(view).ifPresent(all::add);
    if (view.audit().plans().size() > view.study().plans().size()) {
      limits(settings.alternatives()).stream()
          .filter(each -> !limitList.covers(each.key()))
          .forEach(all::add);
    }
    all.addAll(comparisons());
    view.audit().ensemble().ifPresent(e -> all.add(ours("ensemble.plans", words.count(e.plans()))));
    return all.stream().distinct().toList();
  }

  /** The thresholds by which one plan is told from another. */
  private List<Setting> comparisons() {
    List<Setting> all = new ArrayList<>();
    if (view.study().kind() != StudyKind.ELECTIONS
        && view.audited().change().filter(change -> !change.byGroup().isEmpty()).isPresent()) {
      all.add(ours("change.ratio", words.exact(NumberStyle.AMOUNT, settings.change().ratio())));
    }
    if (view.audit().plans().size() == 1) {
      return all;
    }
    List<String> margins = new ArrayList<>();
    for (Presenter<?> presenter : Presenters.measured(view)) {
      FindingAppraisal appraisal = view.audit().appraisals().get(presenter.id());
      if (appraisal != null) {
        Indicator figure = presenter.indicator();
        margins.add(
            words.say(
                "method.margin",
                NeutralPlansComparison.margin(words, figure, appraisal),
                words.inSentence(figure.label())));
      }
    }
    if (!margins.isEmpty()) {
      all.add(fixed(words.say("method.margins"), words.list(margins)));
    }
    if (view.study().hasFunding()) {
      all.add(
          fixed(
              words.say("method.funding-margin"),
              words.exact(NumberStyle.PERCENT, PlanChange.FundingChange.MARGIN)));
    }
    return all;
  }

  /** One that no key of the study's sets. */
  private static Setting fixed(String label, String value) {
    return new Setting("", label, value, Default.OURS);
  }

  private List<Setting> limits(Settings.Alternatives limits) {
    List<Setting> all = new ArrayList<>();
    all.add(ours("alternatives.max-moved", words.exact(NumberStyle.PERCENT, limits.maxMoved())));
    limits
        .sizeChange()
        .ifPresent(
            s -> all.add(ours("alternatives.size-change", words.exact(NumberStyle.PERCENT, s))));
    all.add(ours("alternatives.min-units", words.count(limits.minUnits())));
    limits.maxUnits().ifPresent(most -> all.add(ours("alternatives.max-units", words.count(most))));
    if (!limits.keep().isEmpty()) {
      all.add(ours("alternatives.keep", words.count(limits.keep().size())));
    }
    all.add(ours("alternatives.effort", words.exact(NumberStyle.AMOUNT, limits.effort())));
    all.add(ours("alternatives.seed", Long.toString(limits.seed())));
    return all;
  }

  private Setting ours(String key, String value) {
    return new Setting(key, words.say("method.label." + key), value, Default.OURS);
  }
}
