package org.plumbline.verify.published;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What {@code audit.json} records of the run, which with the study is enough to repeat it.
 *
 * @param build the fingerprint of the code, wording and templates that wrote the folder
 */
public record RecordedRun(
    String release,
    String build,
    Locale language,
    RecordedScope scope,
    double effort,
    long seed,
    int ensemblePlans,
    List<InputName> inputNames) {
  /** The name under which the input with this hash is published. */
  public record InputName(String sha256, String file) {}

  private static final double GREATEST_EFFORT = 1000;

  public static RecordedRun read(PublishedFigures audit, RecordedScope scope) {
    PublishedFigures run = audit.at("run");
    run.requireNone(
        Stream.of("release", "build", "language").filter(name -> run.text(name).isEmpty()),
        "leaves out");
    double effort = run.number("effort");
    run.require(
        effort > 0
            && effort <= GREATEST_EFFORT
            && run.number("ensemble_plans") >= 0
            && !Double.isNaN(run.number("seed")),
        "does not give an effort, a seed and a number of ensemble plans");
    return new RecordedRun(
        run.text("release"),
        run.text("build"),
        Locale.forLanguageTag(run.text("language")),
        scope,
        effort,
        run.node().path("seed").asLong(),
        run.node().path("ensemble_plans").asInt(),
        audit.at("inputs").items().stream()
            .map(input -> new InputName(input.text("sha256"), input.text("file")))
            .toList());
  }
}
