package org.plumbline.model;

import java.util.List;
import java.util.Locale;

/**
 * Words for the report's reader, not yet put in any language.
 *
 * <p>The key is one of the {@link Bundles}. {@link MessageFormatter} fills its pattern. An argument
 * is a string, a number, another message, or a list of these.
 */
public record Message(String key, List<Object> arguments) {

  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /** The message in the default language. It never depends on the machine's locale. */
  public String text() {
    return text(Locale.ROOT);
  }

  /** The message in this language, and then any advice for the study's author. */
  public String text(Locale language) {

    MessageFormatter formatter = new MessageFormatter(language);
    String text = formatter.format(key, arguments.toArray());
    return formatter.advice(this).map(advice -> text + " " + advice).orElse(text);
  }
}
