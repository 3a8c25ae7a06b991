package org.plumbline.audit;

import java.util.ArrayList;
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
  private final Map<String, Examiner> examiners = new LinkedHashMap<>();
  private final Map<String, Message> excused = new HashMap<>();
  private final Workers workers;

  Panel(Frame frame, Scope scope, Workers workers) {
    this.frame = frame;
    this.workers = workers;
    List<Criterion> sitting = new ArrayList<>();
    for (Criterion criterion : Criteria.ALL) {
      Optional<Message> reason =
          scope.criteria().contains(criterion.id())
              ? criterion.lacks(frame.study())
              : Optional.of(Message.of("audit.not-selected"));
      reason.ifPresentOrElse(why -> excused.put(criterion.id(), why), () -> sitting.add(criterion));
    }
    List<Examiner> ready = workers.map(sitting, criterion -> criterion.examiner(frame, workers));
    for (int i = 0; i < sitting.size(); i++) {
      examiners.put(sitting.get(i).id(), ready.get(i));
    }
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
    List<String> ids = Criteria.ids();
    List<Finding> answers =
        workers.map(
            ids,
            id -> {
              Examiner examiner = examiners.get(id);
              return examiner != null
                  ? question.apply(examiner)
                  : new NotApplicable(Objects.requireNonNull(excused.get(id)));
            });
    Map<String, Finding> findings = new LinkedHashMap<>();
    for (int i = 0; i < ids.size(); i++) {
      findings.put(ids.get(i), answers.get(i));
    }
    return Collections.unmodifiableMap(findings);
  }
}
