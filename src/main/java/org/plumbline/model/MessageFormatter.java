package org.plumbline.model;

import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MessagePatternUtil;
import com.ibm.icu.text.MessagePatternUtil.ArgNode;
import com.ibm.icu.text.MessagePatternUtil.MessageContentsNode;
import com.ibm.icu.text.MessagePatternUtil.MessageNode;
import com.ibm.icu.text.MessagePatternUtil.TextNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Fills the patterns of the {@link Bundles} in one language. Safe for several threads.
 *
 * <p>ICU supplies the syntax, the plural rules and the lists. Its own {@code MessageFormat} is not
 * used, since it would not write numbers by {@link Rounding}, and is slow to load.
 */
public final class MessageFormatter {
  private static final Map<String, MessageNode> PARSED = new ConcurrentHashMap<>();

  private final Locale language;
  private final Optional<StudyKind> kind;
  private final UnaryOperator<String> money;

  public MessageFormatter(Locale language) {
    this.language = language;
    this.kind = Optional.empty();
    money = UnaryOperator.identity();
  }

  /** A key that ends in the kind, such as {@code .elections}, takes the place of the plain one. */
  public MessageFormatter(Locale language, StudyKind kind) {
    this(language, kind, UnaryOperator.identity());
  }

  /** {@code money} puts a currency's sign on the digits of each {@code {0,money}}. */
  public MessageFormatter(Locale language, StudyKind kind, UnaryOperator<String> money) {
    this.language = language;
    this.money = money;
    this.kind = Optional.of(kind);
  }

  public Locale language() {
    return language;
  }

  /** An argument is a string, a number, a {@link Message}, or a list of these. */
  public String format(String key, Object... arguments) {
    return fill(pattern(key), arguments);
  }

  /** What the study's author can do about a message: its {@code KEY.advice}, where it has one. */
  public Optional<String> advice(Message message) {
    String key = message.key() + ".advice";
    return Bundles.holding(key, language).containsKey(key)
        ? Optional.of(format(key, message.arguments().toArray()))
        : Optional.empty();
  }

  /** The key's pattern, unfilled. */
  public String pattern(String key) {
    return Bundles.holding(key, language).getString(forKind(key));
  }

  /** "A", "A and B", or "A, B and C". */
  public String list(List<String> items) {
    if (items.size() < 2) {
      return String.join("", items);
    }
    Locale wording = wordingLanguage();
    // The English bundles are British, with no comma before "and".
    return ListFormatter.getInstance(wording.equals(Locale.ENGLISH) ? Locale.UK : wording)
        .format(items);
  }

  String fill(String pattern, Object... arguments) {
    return fill(
        PARSED.computeIfAbsent(pattern, MessagePatternUtil::buildMessageNode), arguments, 0);
  }

  /** {@code count} is what {@code #} stands for within a plural. */
  private String fill(MessageNode message, Object[] arguments, double count) {
    StringBuilder text = new StringBuilder();
    for (MessageContentsNode part : message.getContents()) {
      text.append(
          switch (part.getType()) {
            case TEXT -> ((TextNode) part).getText();
            case REPLACE_NUMBER -> text(count);
            case ARG -> fill((ArgNode) part, arguments);
          });
    }
    return text.toString();
  }

  private String fill(ArgNode blank, Object[] arguments) {
    if (blank.getNumber() >= arguments.length) {
      return "{" + blank.getName() + "}";
    }
    Object value = blank.getNumber() < 0 ? noun(blank.getName()) : arguments[blank.getNumber()];
    return switch (blank.getArgType()) {
      case NONE ->
          Character.isUpperCase(blank.getName().charAt(0)) ? capitalised(text(value)) : text(value);
      case SIMPLE -> typed(blank, value);
      case SELECT -> fill(MessageVariants.select(blank, gender(value)), arguments, 0);
      case CHOICE -> fill(MessageVariants.choice(blank, number(value)), arguments, 0);
      case PLURAL, SELECTORDINAL ->
          fill(
              MessageVariants.plural(blank, number(value), this::wordingLanguage),
              arguments,
              number(value) - blank.getComplexStyle().getOffset());
    };
  }

  private String typed(ArgNode blank, Object value) {
    String style = Objects.requireNonNullElse(blank.getSimpleStyle(), "").strip();
    return switch (blank.getTypeName()) {
      case "number" -> Rounding.format(style, language).format(value);
      case "money" ->
          money.apply(
              style.isEmpty() ? text(value) : Rounding.format(style, language).format(value));
      case "list" -> list(((List<?>) value).stream().map(this::text).toList());
      default ->
          throw new IllegalArgumentException(
              "A pattern has the unknown type " + blank.getTypeName());
    };
  }

  private String text(Object value) {
    if (value instanceof Message message) {
      return format(message.key(), message.arguments().toArray());
    }
    if (value instanceof List<?> items) {
      return items.stream()
          .map(this::text)
          .collect(Collectors.joining(format("report.list.comma") + " "));
    }
    return value instanceof Number
        ? Rounding.format(false, language).format(value)
        : String.valueOf(value);
  }

  /** A message selects by its {@code KEY.gender}, and a string by itself. */
  private String gender(Object value) {
    if (value instanceof Message message) {
      String key = forKind(message.key()) + ".gender";
      ResourceBundle bundle = Bundles.holding(key, language);
      return bundle.containsKey(key) ? bundle.getString(key) : "";
    }
    return String.valueOf(value);
  }

  private String forKind(String key) {
    return kind.map(each -> key + "." + each.key())
        .filter(Bundles.holding(key, language)::containsKey)
        .orElse(key);
  }

  /** English where the language that was asked for has no translation. */
  private Locale wordingLanguage() {
    return Locale.forLanguageTag(pattern("report.language"));
  }

  private String capitalised(String noun) {
    return noun.substring(0, 1).toUpperCase(language) + noun.substring(1);
  }

  private static Message noun(String name) {
    return Message.of("report.noun." + name.toLowerCase(Locale.ROOT));
  }

  private static double number(Object value) {
    return ((Number) value).doubleValue();
  }
}
