package org.plumbline.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.model.InputFile;
import org.plumbline.model.Study;

/** That the inputs are the audit's, and that the published files are as they were written. */
final class HashChecks {
  static final String MANIFEST = "plumbline.sha256";
  private static final int HASH_LENGTH = 64;

  private HashChecks() {}

  static void inputs(PublishedFigures audit, Study study) {
    PublishedFigures inputs = audit.at("inputs").under("input hashes");
    List<PublishedFigures> published = new ArrayList<>(inputs.items());
    // A file is known by its content: the checker may keep it under another name.
    for (InputFile input : study.inputs()) {
      Optional<PublishedFigures> match =
          published.stream().filter(item -> item.text("sha256").equals(input.sha256())).findFirst();
      inputs.require(match.isPresent(), input.file() + " is not the file that was audited");
      match.ifPresent(published::remove);
    }
    Set<String> named = study.inputs().stream().map(InputFile::file).collect(Collectors.toSet());
    inputs.requireNone(
        published.stream().map(item -> item.text("file")).filter(file -> !named.contains(file)),
        "the audit read a file that this study does not (give verify the same --set)");
  }

  static void outputs(PublishedFigures audit, PublishedFolder folder) {
    Map<String, String> listed = new TreeMap<>();
    PublishedFigures files = audit.at("files").under("published files' hashes");
    for (PublishedFigures file : files.items()) {
      listed.put(file.text("file"), file.text("sha256"));
      file.expect(
          "private",
          folder.has(file.text("file"))
              ? !folder.isPublic(file.text("file"))
              : file.node().path("private").asBoolean());
      check(files, folder, file.text("file"), file.text("sha256"), "audit.json");
    }
    files.require(folder.has(MANIFEST), MANIFEST + " is missing");
    if (folder.has(MANIFEST)) {
      Map<String, String> manifest = new TreeMap<>();
      folder
          .text(MANIFEST)
          .lines()
          .filter(line -> line.length() > HASH_LENGTH + 2)
          .forEach(
              line ->
                  manifest.put(line.substring(HASH_LENGTH + 2), line.substring(0, HASH_LENGTH)));
      Stream<String> pages =
          audit.at("complaints").items().stream().map(complaint -> complaint.text("page"));
      files.requireNone(
          Stream.concat(Stream.of("audit.json", "index.html"), pages)
              .filter(path -> !manifest.containsKey(path)),
          MANIFEST + " leaves out");
      manifest.entrySet().removeAll(listed.entrySet());
      manifest.forEach((path, hash) -> check(files, folder, path, hash, MANIFEST));
    }
  }

  private static void check(
      PublishedFigures files, PublishedFolder folder, String path, String hash, String listedIn) {
    boolean present = folder.has(path);
    files
        .checklist()
        .record(
            files.topic(),
            path,
            present && folder.sha256(path).equals(hash),
            () ->
                present
                    ? "has changed: its hash is not the one in " + listedIn
                    : "is missing (a private file belongs in the folder DIR.private)");
  }
}
