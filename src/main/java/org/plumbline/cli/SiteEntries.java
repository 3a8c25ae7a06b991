package org.plumbline.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.format.InputException;
import org.plumbline.model.Message;
import org.plumbline.report.page.SiteIndex;

/** What a site's public index says of a study that has no new report. */
final class SiteEntries {
  /** A YAML value that ends as a file's name does, without its folders. */
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "[^\\s:,{}\\[\\]\"'#/\\\\][^\\n:,{}\\[\\]\"'#/\\\\]{0,254}\\.[A-Za-z]\\w{1,7}\\b(?![/\\\\])");

  private SiteEntries() {}

  /** A study that this run has yet to finish. A report from an earlier run stays linked. */
  static SiteIndex.Entry unfinished(Path site, String name, Locale language) {
    if (!Files.exists(site.resolve(name).resolve("index.html"))) {
      return SiteIndex.failure(name, Message.of("unaudited.unfinished").text(language));
    }
    return new SiteIndex.Entry(
        name,
        name + "/index.html",
        Message.of("unaudited.earlier-report").text(language),
        List.of(),
        List.of());
  }

  /** An error message may quote private data, so none of it is published but the files' names. */
  static SiteIndex.Entry failed(Path study, String name, Throwable failure, Locale language) {
    Message reason =
        Failures.isOutOfMemory(failure)
            ? Message.of("unaudited.out-of-memory")
            : Failures.cause(InputException.class, failure)
                .map(mistake -> badInput(study, String.join("\n", mistake.problems())))
                .orElse(Message.of("audit.our-fault"));
    return SiteIndex.failure(name, reason.text(language));
  }

  /** The names are taken from the study file, so that no cell can pass for one. */
  private static Message badInput(Path study, String problems) {
    List<String> files =
        Stream.concat(Stream.of(study.getFileName().toString()), filesNamedIn(study))
            .filter(problems::contains)
            .distinct()
            .toList();
    return files.isEmpty()
        ? Message.of("unaudited.bad-input")
        : Message.of("unaudited.bad-files", files);
  }

  private static Stream<String> filesNamedIn(Path study) {
    try {
      String text = new String(Files.readAllBytes(study), StandardCharsets.UTF_8);
      return FILE_NAME.matcher(text).results().map(name -> name.group().replaceFirst("^- +", ""));
    } catch (IOException unreadable) {
      return Stream.empty();
    }
  }
}
