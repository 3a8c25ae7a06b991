package org.plumbline.report.html;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills the templates, in which {@code #{key}} is worded by the caller. */
public final class Templates {
  private static final String WORDING = "wording";
  private static final TemplateEngine ENGINE = newEngine();

  private Templates() {}

  /** Words a key. */
  @FunctionalInterface
  public interface Wording {
    String say(String key, Object... arguments);
  }

  public static String fill(String template, Wording wording, Map<String, Object> variables) {
    Context context = new Context(Locale.ROOT, variables);
    context.setVariable(WORDING, wording);
    return ENGINE.process(template, context);
  }

  private static TemplateEngine newEngine() {
    ClassLoaderTemplateResolver files =
        new ClassLoaderTemplateResolver(Templates.class.getClassLoader());
    files.setPrefix("templates/");
    files.setSuffix(".html");
    files.setCharacterEncoding("UTF-8");
    TemplateEngine engine = new TemplateEngine();
    engine.setTemplateResolver(files);
    engine.setMessageResolver(new WordingResolver());
    return engine;
  }

  private static final class WordingResolver extends AbstractMessageResolver {
    @Override
    public String resolveMessage(
        ITemplateContext context, Class<?> origin, String key, Object @Nullable [] arguments) {
      Wording words = (Wording) context.getVariable(WORDING);
      return arguments == null ? words.say(key) : words.say(key, arguments);
    }

    @Override
    public String createAbsentMessageRepresentation(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      throw new IllegalStateException("No wording for " + key);
    }
  }
}
