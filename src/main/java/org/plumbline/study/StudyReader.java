package org.plumbline.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plumbline.format.Formats;
import org.plumbline.format.InputException;
import org.plumbline.format.source.TextFile;
import org.plumbline.format.yaml.YamlNode;
import org.plumbline.format.yaml.YamlReader;
import org.plumbline.model.Message;
import org.plumbline.model.Settings;
import org.plumbline.model.Study;
import org.plumbline.model.Units;
import org.plumbline.study.geography.Georeference;
import org.plumbline.study.geography.Outliers;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.input.InputFiles;
import org.plumbline.study.input.QuotedNames;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.KnownKeys;
import org.plumbline.study.keys.Overrides;
import org.plumbline.study.keys.StudyKey;
import org.plumbline.study.plans.GivenPlanChecks;
import org.plumbline.study.plans.PlanIds;
import org.plumbline.study.rows.IdIndex;
import org.plumbline.study.settings.SettingsReader;
import org.plumbline.study.units.CountsReader;
import org.plumbline.study.units.GroupChecks;
import org.plumbline.study.units.UngroupedPeople;
import org.plumbline.study.units.UnitRowsReader;
import org.plumbline.work.Workers;

/** Reads a study file and its data into a validated {@link Study}. */
public final class StudyReader {
  /** The study file's name in a study's folder. */
  public static final String FILE_NAME = "audit.yaml";

  private final ReadContext reading;
  private final StudyKey root;
  private final Diagnostics diagnostics;

  private StudyReader(Path file, List<String> overrides, Workers workers) {
    String name = file.getFileName().toString();
    TextFile textFile = Formats.document(file, name);
    YamlNode node = YamlReader.parse(textFile.text(), name);
    if (!(node instanceof YamlNode.Mapping)) {
      throw new InputException(
          name
              + ": not a study file, which has the keys units and plans. `plumbline init` writes one from your data files.");
    }
    for (String override : overrides) {
      node = Overrides.apply(node, override);
    }
    diagnostics = new Diagnostics();
    textFile.doubt().ifPresent(diagnostics::warn);
    root = new StudyKey(name, diagnostics, node);
    reading =
        new ReadContext(
            root,
            diagnostics,
            new InputFiles(file, diagnostics),
            new Georeference(diagnostics),
            workers);
  }

  /**
   * Reads the study, or throws an {@code InputException} that lists every problem found.
   *
   * @param study a YAML file, or a folder that holds {@code audit.yaml}
   * @param overrides {@code KEY=VALUE}, as given to {@code --set}
   */
  public static Study read(Path study, List<String> overrides, Workers workers) {
    Path file = Files.isDirectory(study) ? study.resolve(FILE_NAME) : study;
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file
              + ": there is no such study file. Check the path, or write one with `plumbline init`.");
    }
    return new StudyReader(file, overrides, workers).read();
  }

  private Study read() {
    Set<String> given = KnownKeys.check(root, diagnostics);
    PlanIds.check(root.at("plans"));
    if (!SettingsReader.publishesUnitCounts(root)) {
      diagnostics.withholdCounts();
    }
    Optional<CountsReader.Result> counted =
        diagnostics.attempt(
            () -> new CountsReader(reading, new UnitRowsReader(reading).read()).read());
    SettingsReader choices = new SettingsReader(reading);
    Settings settings = choices.read(given, counted.map(CountsReader.Result::rows));
    String title = root.at("title").text().orElseGet(Message.of("study.title.default")::text);
    String notes =
        root.at("notes").isGiven()
            ? diagnostics.attempt(() -> NotesReader.read(reading, root.at("notes"))).orElse("")
            : "";
    int audited = auditedPlan();
    LayoutReader layouts = new LayoutReader(reading);
    if (counted.isEmpty()) {
      layouts.checkFiles();
      throw diagnostics.failure();
    }
    Units units = counted.get().units();
    LayoutReader.Layout layout = layouts.read(counted.get().rows(), units, audited);
    GroupChecks.warn(units, diagnostics);
    UngroupedPeople.warn(units, layout.plans(), layout.sites(), diagnostics);
    Outliers.warn(units, layout, diagnostics);
    new GivenPlanChecks(units, layout, diagnostics).run();
    diagnostics.throwIfProblems();
    return new Study(
        title,
        choices.kind(),
        notes,
        units,
        layout.geography(),
        layout.sites(),
        layout.travel(),
        layout.plans(),
        layout.plans().get(audited),
        settings.withClosable(layout.closable()),
        layout.backdrop(),
        reading.files().inputs(),
        diagnostics.warnings(),
        diagnostics.unusedRows());
  }

  private int auditedPlan() {
    List<String> ids = root.at("plans").members().stream().map(StudyKey::name).toList();
    Optional<String> wanted = root.at("audit").text();
    int index = wanted.map(new IdIndex(ids, Set.of())::peek).orElse(ids.size() - 1);
    if (wanted.isPresent() && index == IdIndex.NONE) {
      root.at("audit")
          .reject(
              "there is no plan \"%s\".%s",
              wanted.get(), QuotedNames.suggestion(wanted.get(), ids));
    }
    return index;
  }
}
