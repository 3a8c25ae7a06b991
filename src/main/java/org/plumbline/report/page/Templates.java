package org.plumbline.report.page;

import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plumbline.report.page.text.Words;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.messageresolver.AbstractMessageResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Fills the templates, in which {@code #{key}} is worded by {@link Words}. */
final class Templates {
  private static final String WORDS = "words";
  private static final TemplateEngine ENGINE = newEngine();

  private Templates() {}

  /** The template sees its model as {@code page}, and its styles and scripts as {@code assets}. */
  static String fill(String template, Words words, Assets assets, Object page) {
    Context context =
        new Context(Locale.ROOT, Map.of(WORDS, words, "assets", assets, "page", page));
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
    engine.setMessageResolver(new WordsResolver());
    return engine;
  }

  private static final class WordsResolver extends AbstractMessageResolver {
    @Override
    public String resolveMessage(
        ITemplateContext context, Class<?> origin, String key, Object @Nullable [] arguments) {
      Words words = (Words) context.getVariable(WORDS);
      return arguments == null ? words.say(key) : words.say(key, arguments);
    }

    @Override
    public String createAbsentMessageRepresentation(
        ITemplateContext context, Class<?> origin, String key, Object[] arguments) {
      throw new IllegalStateException("No wording for " + key);
    }
  }
}
