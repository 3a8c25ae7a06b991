package org.plumbline.report.page.section;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.audit.Audit;
import org.plumbline.criteria.NotApplicable;
import org.plumbline.criteria.Omission;
import org.plumbline.model.Message;
import org.plumbline.model.Warning;
import org.plumbline.report.page.block.Block;
import org.plumbline.report.page.view.AuditView;

/** What the study's author could supply or change, in the study file's own terms. */
public final class AuthorAdvice {
  private AuthorAdvice() {}

  /** A fold for the method, or nothing when there is no advice. */
  public static List<Block> of(AuditView view) {
    List<String> lines =
        messages(view.audit())
            .flatMap(message -> inFull(view, message).stream())
            .distinct()
            .toList();
    return view.newBlocks()
        .fold(view.say("measures.advice"), view.newBlocks().bullets(lines).blocks())
        .blocks();
  }

  /** Absent when the reader has been told all that it says. */
  private static Optional<String> inFull(AuditView view, Message message) {
    String text = view.words().say(message);
    return view.words()
        .advice(message)
        .map(advice -> text + " " + advice)
        .or(
            () ->
                Optional.of(text).filter(unused -> !text.equals(ReaderWording.of(view, message))));
  }

  private static Stream<Message> messages(Audit audit) {
    return Stream.of(
            audit.audited().findings().values().stream()
                .filter(NotApplicable.class::isInstance)
                .map(finding -> ((NotApplicable) finding).reason()),
            audit.omissions().stream().map(Omission::reason),
            audit.ensemble().stream().flatMap(ensemble -> ensemble.notes().stream()),
            audit.warnings().stream().map(Warning::message))
        .flatMap(messages -> messages);
  }
}
