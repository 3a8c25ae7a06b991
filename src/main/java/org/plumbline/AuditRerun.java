package org.plumbline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.plumbline.audit.Audit;
import org.plumbline.audit.Auditor;
import org.plumbline.audit.Scope;
import org.plumbline.model.InputFile;
import org.plumbline.model.Message;
import org.plumbline.model.Study;
import org.plumbline.model.Warning;
import org.plumbline.report.Report;
import org.plumbline.report.data.Release;
import org.plumbline.solver.Solvers;
import org.plumbline.verify.Rerun;
import org.plumbline.verify.published.RecordedRun;
import org.plumbline.verify.published.RecordedScope;

/** Repeats a recorded run in memory, for {@code verify} to compare with what was published. */
record AuditRerun(Options options) implements Rerun {
  @Override
  public boolean isSameBuild(RecordedRun run) {
    // The fingerprint alone decides, so that changing the version does not evade the rerun.
    return Release.current(run.language()).build().equals(run.build());
  }

  @Override
  public Optional<String> obstacle() {
    if (!options.rerun()) {
      return Optional.of("only arithmetic was asked for");
    }
    return Solvers.available()
        ? Optional.empty()
        : Optional.of("OR-Tools does not load on this computer");
  }

  @Override
  public Map<String, String> files(Study study, RecordedRun run) {
    RecordedScope recorded = run.scope();
    Scope scope =
        new Scope(Set.copyOf(recorded.criteria()), recorded.yardsticks(), recorded.adoptable());
    return options.run(
        workers -> {
          Audit audit = Auditor.audit(asRecorded(study, run), scope, workers);
          Report.Contents contents = Report.render(audit, run.language(), workers);
          Map<String, String> files = new TreeMap<>(contents.withheld());
          files.putAll(contents.published());
          return files;
        });
  }

  /** The study with the run's effort, and with its inputs under their published names. */
  private static Study asRecorded(Study study, RecordedRun run) {
    List<InputFile> unmatched = new ArrayList<>(study.inputs());
    List<InputFile> inputs = new ArrayList<>();
    Map<Object, Object> names = new HashMap<>();
    for (RecordedRun.InputName published : run.inputNames()) {
      unmatched.stream()
          .filter(input -> input.sha256().equals(published.sha256()))
          .findFirst()
          .ifPresent(
              input -> {
                unmatched.remove(input);
                names.put(input.file(), published.file());
                inputs.add(new InputFile(published.file(), input.sha256(), input.location()));
              });
    }
    return new Study(
        study.title(),
        study.kind(),
        study.notes(),
        study.units(),
        study.geography(),
        study.sites(),
        study.travel(),
        study.plans(),
        study.audited(),
        study.settings().withEffort(run.effort(), run.seed(), run.ensemblePlans()),
        study.backdrop(),
        inputs,
        study.warnings().stream()
            .map(warning -> new Warning(warning.code(), renamed(warning.message(), names)))
            .toList(),
        study.unusedRows());
  }

  private static Message renamed(Message message, Map<Object, Object> names) {
    return new Message(
        message.key(),
        message.arguments().stream()
            .map(
                each ->
                    each instanceof Message inner
                        ? renamed(inner, names)
                        : names.getOrDefault(each, each))
            .toList());
  }
}
