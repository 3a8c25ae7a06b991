package org.plumbline.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.format.Formats;
import org.plumbline.format.InputException;
import org.plumbline.format.Outline;
import org.plumbline.format.YamlReader;
import org.plumbline.model.Backdrop;
import org.plumbline.model.Geography;
import org.plumbline.model.Location;
import org.plumbline.model.Message;
import org.plumbline.model.Plan;
import org.plumbline.model.Settings;
import org.plumbline.model.Site;
import org.plumbline.model.Study;
import org.plumbline.model.Travel;
import org.plumbline.model.Units;
import org.plumbline.model.Warning;
import org.plumbline.work.Workers;

/** Reads a study file and its data into a validated {@link Study}. */
public final class StudyReader {
  /** The study file's name in a study's folder. */
  public static final String FILE_NAME = "audit.yaml";

  private final Reading reading;
  private final Entry root;
  private final Findings findings;
  private final String defaultTitle;

  private StudyReader(Path file, List<String> overrides, Workers workers) {
    String name = file.getFileName().toString();
    Outline outline = YamlReader.parse(Formats.text(file, name), name);
    for (String override : overrides) {
      outline = Overrides.apply(outline, override);
    }
    findings = new Findings();
    root = new Entry(name, findings, outline);
    if (!(outline instanceof Outline.Mapping)) {
      throw new InputException(
          name
              + ": not a study file, which has the keys units and plans. `plumbline init` writes one from your data files.");
    }
    reading =
        new Reading(
            root, findings, new DataFiles(file, findings), new Georeference(findings), workers);
    defaultTitle = Message.of("study.title.default").text();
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
    Set<String> given = Keys.check(root, findings);
    PlanIds.check(root.at("plans"));
    if (!root.at("publish").at("unit-counts").flag(true)) {
      findings.withholdCounts();
    }
    Optional<CountsReader.Result> counted =
        findings.attempt(
            () -> new CountsReader(reading, new UnitRowsReader(reading).read()).read());
    SettingsReader choices = new SettingsReader(root);
    Settings settings = choices.read(given, counted.map(CountsReader.Result::rows));
    String notes =
        root.at("notes").isGiven()
            ? findings.attempt(() -> reading.files().text(root.at("notes"))).orElse("")
            : "";
    int audited = auditedPlan();
    if (counted.isEmpty()) {
      checkOtherFiles();
      throw findings.failure();
    }
    UnitRows rows = counted.get().rows();
    Units units = counted.get().units();
    Optional<Places> located =
        findings.attempt(
            new PlacesReader(reading, root.at("units"), rows.rows(), rows.ids())::read);
    Places places = located.orElse(Places.nowhere(rows.count()));
    Optional<Geography> layout =
        findings.attempt(() -> new NeighboursReader(reading, rows).read(places));
    Optional<SiteTable> sites = siteTable();
    TravelReader travelReader = new TravelReader(reading);
    PlanReader planReader = new PlanReader(reading, rows, units, places, sites, travelReader);
    List<Draft> drafts =
        root.at("plans").members().stream()
            .flatMap(plan -> findings.attempt(() -> planReader.read(plan)).stream())
            .toList();
    Optional<Districts> districts = findings.attempt(() -> new Districts(reading, drafts, sites));

    Optional<Travel> tabled = districts.flatMap(known -> travelReader.table(rows, known));
    Optional<Backdrop> backdrop =
        findings.attempt(() -> BackdropReader.read(reading, travelReader.mainRoads()));
    if (findings.hasProblems()) {
      throw findings.failure();
    }
    List<Plan> plans = drafts.stream().map(districts.orElseThrow()::plan).toList();
    Optional<List<Location>> points =
        StandIns.points(places, units, plans.get(audited).assignment(), findings);
    Geography shape = layout.orElseThrow();
    List<Site> allSites = districts.orElseThrow().sites();
    Optional<Travel> travel = tabled.or(() -> travelReader.measure(units, points, allSites));
    Function<List<Warning>, Study> assemble =
        warnings ->
            new Study(
                root.at("title").text().orElse(defaultTitle),
                choices.kind(),
                notes,
                units,
                new Geography(
                    points,
                    shape.shapes(),
                    shape.footprints(),
                    shape.neighbours(),
                    shape.corridor()),
                allSites,
                travel,
                plans,
                plans.get(audited),
                settings,
                backdrop.orElseThrow(),
                reading.files().inputs(),
                warnings);
    new PlanChecks(assemble.apply(List.of()), findings).run();
    if (findings.hasProblems()) {
      throw findings.failure();
    }
    return assemble.apply(findings.warnings());
  }

  private Optional<SiteTable> siteTable() {
    return root.at("sites").isGiven()
        ? findings.attempt(() -> new SiteTable(reading))
        : Optional.empty();
  }

  /** Without units little can be checked, but the other files can still be found and opened. */
  private void checkOtherFiles() {
    siteTable();
    Stream.concat(root.at("units").at("join").items().stream(), root.at("plans").members().stream())
        .filter(section -> section.at("file").isGiven())
        .forEach(section -> findings.attempt(() -> reading.files().section(section)));
  }

  private int auditedPlan() {
    List<String> ids = root.at("plans").members().stream().map(Entry::name).toList();
    Optional<String> wanted = root.at("audit").text();
    int index = wanted.map(new IdIndex(ids, Set.of())::peek).orElse(ids.size() - 1);
    if (wanted.isPresent() && index == IdIndex.NONE) {
      root.at("audit")
          .reject("there is no plan \"%s\".%s", wanted.get(), Names.suggestion(wanted.get(), ids));
    }
    return index;
  }
}
