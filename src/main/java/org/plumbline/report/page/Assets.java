package org.plumbline.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * The styles and scripts inlined in a page, and the policy that lets nothing else load.
 *
 * @param imageSources where images may come from: at most one host, for tiles that the reader turns
 *     on
 */
public record Assets(String css, List<String> scripts, List<String> imageSources) {
  private static final List<String> STYLESHEETS =
      List.of("report.css", "blocks.css", "charts.css", "print.css");

  /** These styles, then the report's own. */
  static Assets of(String css, List<String> scripts, List<String> imageSources) {
    String own = STYLESHEETS.stream().map(Assets::read).collect(Collectors.joining());
    // A browser hashes a script after turning its line ends into line feeds.
    List<String> asParsed = scripts.stream().map(s -> s.replaceAll("\r\n?", "\n")).toList();
    return new Assets(css + own, asParsed, imageSources);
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

  private static String hash(String script) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  private static String read(String name) {
    try (InputStream in = Assets.class.getResourceAsStream("/site-assets/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
