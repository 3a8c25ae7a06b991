package org.plumbline.model;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Words for the report's reader, not yet put in any language.
 *
 * <p>The key is one of the {@link Bundles}. Patterns are those of {@link MessageFormat}. An
 * argument is a string, a number, another message, or a list of these.
 */
public record Message(String key, List<Object> arguments) {

  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /** The message in the default language. It never depends on the machine's locale. */
  public String text() {
    return text(Locale.ROOT);
  }

  /** The message in this language, where a bundle translates it. */
  public String text(Locale language) {

    Object[] worded = arguments.stream().map(argument -> word(argument, language)).toArray();
    return new MessageFormat(Bundles.holding(key, language).getString(key), language)
        .format(worded);
  }

  private static Object word(Object argument, Locale language) {
    if (argument instanceof List<?> list) {
      return list.stream()
          .map(item -> word(item, language).toString())
          .collect(Collectors.joining(", "));
    }
    return argument instanceof Message message ? message.text(language) : argument;
  }
}
