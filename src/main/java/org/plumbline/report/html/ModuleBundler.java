package org.plumbline.report.html;

import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins ES modules into one script, since a page that is one file has nothing to import from.
 *
 * <p>Each module keeps its own scope. It understands only what ESLint lets ours contain: named
 * imports from the same folder, exported declarations, and no cycles.
 */
final class ModuleBundler {
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import (\\{[^}]*}) from \"\\./(\\w+)\\.js\";$");
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export ((?:function|class|const) (\\w+))");

  private final UnaryOperator<String> sources;
  private final Set<String> seen = new HashSet<>();
  private final StringBuilder script = new StringBuilder();

  private ModuleBundler(UnaryOperator<String> sources) {
    this.sources = sources;
  }

  static String link(String entry, UnaryOperator<String> sources) {
    ModuleBundler moduleBundler = new ModuleBundler(sources);
    moduleBundler.add(entry);
    return "{\nconst modules = {};\n" + moduleBundler.script + "}";
  }

  private void add(String module) {
    if (seen.add(module)) {
      String source = sources.apply(module);
      IMPORT.matcher(source).results().forEach(imported -> add(imported.group(2)));
      String exports =
          EXPORT
              .matcher(source)
              .results()
              .map(exported -> exported.group(2))
              .collect(Collectors.joining(", "));
      String body =
          EXPORT
              .matcher(IMPORT.matcher(source).replaceAll("const $1 = modules.$2;"))
              .replaceAll("$1");
      script
          .append("modules.")
          .append(module)
          .append(" = (() => {\n\"use strict\";\n")
          .append(body)
          .append("return { ")
          .append(exports)
          .append(" };\n})();\n");
    }
  }
}
