package org.plumbline.report.page.opening;

import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.report.page.text.Words;

/**
 * Chooses the statements, and the wording of each, that fit a number of words with their questions.
 */
final class WordLimit {
  private static final Pattern WORD = Pattern.compile("\\S+", Pattern.UNICODE_CHARACTER_CLASS);

  private final List<Draft> drafts;
  private final IdentityHashMap<Statement, String> chosen = new IdentityHashMap<>();
  private long room;

  private WordLimit(List<Draft> drafts, long room) {
    this.drafts = drafts;
    this.room = room;
  }

  static List<Opening.Answer> fit(List<Draft> drafts, Words words, int limit) {
    long asked = drafts.stream().mapToLong(draft -> count(draft.question().wording(words))).sum();
    WordLimit fitted = new WordLimit(drafts, limit - asked);
    // Where very long names leave too little room, one long statement goes, not several short ones.
    fitted.with(Statement.Weight.ESSENTIAL).stream()
        .sorted(Comparator.comparingLong(each -> count(shortest(each))))
        .forEach(fitted::addShortest);

    List<Draft> answered = drafts.stream().map(draft -> fitted.orPointer(draft, words)).toList();
    fitted.with(Statement.Weight.SUPPORTING).forEach(fitted::addShortest);
    fitted.with(Statement.Weight.ESSENTIAL).forEach(fitted::addFullest);
    fitted.with(Statement.Weight.SUPPORTING).forEach(fitted::addFullest);
    fitted.with(Statement.Weight.DETAIL).forEach(fitted::addFullest);
    return answered.stream()
        .map(
            draft ->
                new Opening.Answer(
                    draft.question().wording(words), fitted.text(draft), draft.anchor()))
        .filter(answer -> !answer.text().isEmpty())
        .toList();
  }

  /** A question for whose answer there was no room points to the report instead. */
  private Draft orPointer(Draft draft, Words words) {
    if (!text(draft).isEmpty()) {
      return draft;
    }
    Statement pointer = Statement.essential(words.say("opening.no-room"));
    addShortest(pointer);
    return new Draft(
        draft.question(),
        draft.anchor(),
        Stream.concat(draft.statements().stream(), Stream.of(pointer)).toList());
  }

  private List<Statement> with(Statement.Weight weight) {
    return drafts.stream()
        .flatMap(draft -> draft.statements().stream())
        .filter(each -> each.weight() == weight)
        .toList();
  }

  private void addShortest(Statement statement) {
    choose(statement, Stream.of(shortest(statement)));
  }

  private static String shortest(Statement statement) {
    return Collections.min(statement.wordings(), Comparator.comparingLong(WordLimit::count));
  }

  private void addFullest(Statement statement) {
    choose(statement, statement.wordings().stream());
  }

  /** Takes the first wording that fits, in place of any that the statement had. */
  private void choose(Statement statement, Stream<String> wordings) {
    long available = room + count(chosen.getOrDefault(statement, ""));
    wordings
        .filter(wording -> count(wording) <= available)
        .findFirst()
        .ifPresent(
            wording -> {
              chosen.put(statement, wording);
              room = available - count(wording);
            });
  }

  private String text(Draft draft) {
    return Statement.join(
        draft.statements().stream()
            .map(each -> chosen.getOrDefault(each, ""))
            .toArray(String[]::new));
  }

  private static long count(String text) {
    return WORD.matcher(text).results().count();
  }
}
