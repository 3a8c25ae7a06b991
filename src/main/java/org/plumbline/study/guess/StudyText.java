package org.plumbline.study.guess;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** Writes commented YAML. Whatever a user's names hold, they stay one value or one comment. */
final class StudyText {
  private static final Pattern PLAIN =
      Pattern.compile("(?!(?i:null)$)[A-Za-z./_][\\w./-]*( [\\w./+*-]+)*");
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\uFEFF\\uFFFE\\uFFFF]");
  private static final int COMMENT_COLUMN = 32;
  private static final int MOST_LISTED = 30;

  private final StringBuilder text = new StringBuilder();
  private final List<String> doubts = new ArrayList<>();
  private final List<String> questions = new ArrayList<>();
  private String margin = "";

  void put(String key, String value) {
    line(quoted(key) + ": " + quoted(value));
  }

  void put(String key, Collection<String> values) {
    line(quoted(key) + ": " + quoted(values));
  }

  /** Names a column of ids, or lists the several that make them. */
  void id(ColumnProfile id) {
    line("id: " + quoted(id));
  }

  void id(ColumnProfile id, String why) {
    annotated("id: " + quoted(id), "guess: " + why);
  }

  void guess(String key, String value, String why) {
    annotated(quoted(key) + ": " + quoted(value), "guess: " + why);
  }

  /** A warning, printed for a user who does not open the file. */
  void doubt(String sentence) {
    doubts.add(sentence);
  }

  List<String> doubts() {
    return List.copyOf(doubts);
  }

  /** A choice between candidates that the files do not settle. It is printed last. */
  void question(String sentence) {
    questions.add(sentence);
  }

  List<String> questions() {
    return List.copyOf(questions);
  }

  /** A key that the user may turn on. */
  void hint(String key, String value, String why) {
    example(quoted(key) + ": " + quoted(value), why);
  }

  void example(String yaml, String why) {
    annotated("# " + yaml, why);
  }

  void section(String key, Runnable members) {
    line(quoted(key) + ":");
    indented(members);
  }

  /** A section that is a guess as a whole. */
  void section(String key, String why, Runnable members) {
    annotated(quoted(key) + ":", "guess: " + why);
    indented(members);
  }

  /** One item of a list. */
  void item(Runnable members) {
    int start = text.length() + margin.length();
    indented(members);
    text.setCharAt(start, '-');
  }

  void indented(Runnable members) {
    within("  ", members);
  }

  void disabled(Runnable members) {
    within("#", members);
  }

  private void within(String prefix, Runnable members) {
    String outer = margin;
    margin += prefix;
    members.run();
    margin = outer;
  }

  void paragraph(String comment) {
    text.append('\n');
    comment(comment);
  }

  void comment(String comment) {
    line("# " + printable(comment));
  }

  /** A comment that lists names, if there are any. */
  void list(String lead, List<String> names) {
    if (!names.isEmpty()) {
      String listed = printable(lead + ": " + listed(names) + ".");
      WordUtils.wrap(listed, 90, "\n", false).lines().forEach(this::comment);
    }
  }

  static String listed(List<String> names) {
    return names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  private void annotated(String yaml, String comment) {
    line(
        yaml
            + " ".repeat(Math.max(2, COMMENT_COLUMN - margin.length() - yaml.length()))
            + "# "
            + printable(comment));
  }

  private void line(String line) {
    text.append(margin).append(line).append('\n');
  }

  private static String printable(String comment) {
    return UNPRINTABLE.matcher(comment).replaceAll(" ");
  }

  private static String quoted(ColumnProfile id) {
    return id.parts().size() == 1
        ? quoted(id.name())
        : quoted(id.parts().stream().map(ColumnProfile::name).toList());
  }

  private static String quoted(Collection<String> values) {
    return values.stream().map(StudyText::quoted).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String quoted(String value) {
    if (PLAIN.matcher(value).matches()) {
      return value;
    }
    String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"");
    return '"'
        + UNPRINTABLE
            .matcher(escaped)
            .replaceAll(found -> "\\\\u%04x".formatted((int) found.group().charAt(0)))
        + '"';
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
