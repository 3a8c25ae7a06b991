package org.plumbline.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.plumbline.audit.Criteria;
import org.plumbline.audit.adoptable.OnePlan;
import org.plumbline.criteria.Attempt;
import org.plumbline.criteria.ComputedPlan;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Finding;
import org.plumbline.model.Frame;
import org.plumbline.model.Study;
import org.plumbline.study.StudyReader;
import org.plumbline.work.Workers;

/** One criterion's adoptable plan for a real study, computed as an audit would. */
record Trial(Frame frame, Examiner examiner, Optional<ComputedPlan> plan) {
  static Trial run(Path study, String criterion, List<String> overrides, Workers workers) {
    Study read = StudyReader.read(study, overrides, workers);
    Frame frame = new Frame(read, read.audited());
    Examiner examiner =
        Criteria.all().get(Criteria.ids().indexOf(criterion)).examiner(frame, workers);
    Attempt attempt = OnePlan.compute(frame, criterion, examiner, workers);
    return new Trial(
        frame,
        examiner,
        attempt instanceof ComputedPlan plan ? Optional.of(plan) : Optional.empty());
  }

  Finding before() {
    return examiner.finding();
  }

  Finding after() {
    return plan.map(found -> examiner.examine(found.allocation())).orElseGet(this::before);
  }

  static double headline(Finding finding) {
    return finding.headline().orElseThrow().value();
  }
}
