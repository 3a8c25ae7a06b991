package org.plumbline.audit;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.criteria.Criterion;
import org.plumbline.criteria.Examiner;
import org.plumbline.criteria.Finding;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.model.Frame;
import org.plumbline.model.Message;
import org.plumbline.work.Workers;

/**
 * The examiners of every criterion that can run in one frame, and the reasons of those that cannot.
 */
final class Panel {
  private final Frame frame;
  private final Map<String, Examiner> examiners;
  private final Map<String, Message> excused = new HashMap<>();
  private final Workers workers;

  Panel(Frame frame, List<Criterion> criteria, Scope scope, Workers workers) {
    this.frame = frame;
    this.workers = workers;
    Map<String, Criterion> sitting = new LinkedHashMap<>();
    for (Criterion criterion : criteria) {
      Optional<Message> reason =
          scope.criteria().contains(criterion.id())
              ? criterion.lacks(frame.study())
              : Optional.of(Message.of("audit.not-selected"));
      reason.ifPresentOrElse(
          why -> excused.put(criterion.id(), why), () -> sitting.put(criterion.id(), criterion));
    }
    examiners = workers.mapValues(sitting, criterion -> criterion.examiner(frame, workers));
  }

  Frame frame() {
    return frame;
  }

  /** By criterion id, in the report's order. */
  Map<String, Examiner> examiners() {
    return Collections.unmodifiableMap(examiners);
  }

  /** Puts one question to every examiner, and answers for the criteria that have none. */
  Map<String, Finding> findings(Function<Examiner, Finding> question) {
    Map<String, Finding> answers = workers.mapValues(examiners, question);
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (String id : Criteria.ids()) {
      findings.put(
          id,
          Objects.requireNonNullElseGet(
              answers.get(id), () -> new NotApplicable(Objects.requireNonNull(excused.get(id)))));
    }
    return Collections.unmodifiableMap(findings);
  }
}
