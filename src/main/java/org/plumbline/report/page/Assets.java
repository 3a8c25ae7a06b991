package org.plumbline.report.page;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.plumbline.report.html.BrowserFiles;
import org.plumbline.report.html.Templates;
import org.plumbline.report.page.text.Words;

/**
 * The styles and scripts inlined in a page, and the policy that lets nothing else load.
 *
 * @param imageSources where images may come from: at most one host, for tiles that the reader turns
 *     on
 */
public record Assets(String css, List<String> scripts, List<String> imageSources) {

  /** These styles, then the report's own. */
  static Assets of(String css, List<String> scripts, List<String> imageSources) {
    return new Assets(
        css + BrowserFiles.styles("report", "blocks", "charts", "print"), scripts, imageSources);
  }

  static Assets withoutScripts(String css) {
    return of(css, List.of(), List.of("data:"));
  }

  /** The Content-Security-Policy. */
  public String policy() {
    String hashes = scripts.stream().map(Assets::hash).collect(Collectors.joining(" "));
    return String.join(
        "; ",
        "default-src 'none'",
        "script-src " + (scripts.isEmpty() ? "'none'" : hashes),
        "style-src 'unsafe-inline'",
        "img-src " + String.join(" ", imageSources),
        "base-uri 'none'",
        "form-action 'none'");
  }

  /** Fills a page's template, which sees its model as {@code page} and these as {@code assets}. */
  String around(String template, Words words, Object page) {
    return Templates.fill(template, words::say, Map.of("assets", this, "page", page));
  }

  private static String hash(String script) {
    return "'sha256-" + Base64.getEncoder().encodeToString(DigestUtils.sha256(script)) + "'";
  }
}
