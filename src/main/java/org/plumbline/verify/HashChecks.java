package org.plumbline.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.format.ForeignFiles;
import org.plumbline.model.InputFile;
import org.plumbline.model.Study;
import org.plumbline.verify.published.PublishedFigures;
import org.plumbline.verify.published.PublishedFolder;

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
      match
          .map(item -> item.text("file"))
          .filter(name -> !name.equals(input.file()))
          .ifPresent(
              name ->
                  inputs.caution("The report gives " + input.file() + " the name " + name + "."));
      match.ifPresent(item -> item.require(item.has("file"), "has no name"));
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
      Map<String, String> manifest = manifest(folder);
      unlisted(files, folder, manifest.keySet());
      files.requireNone(
          manifest.keySet().stream()
              .filter(path -> !listed.containsKey(path) && !pages(audit).contains(path)),
          "no list in audit.json has");
      files.requireNone(
          listed.keySet().stream()
              .filter(path -> folder.isPublic(path) && !manifest.containsKey(path)),
          MANIFEST + " leaves out");
      files.requireNone(
          pages(audit).stream().filter(path -> !manifest.containsKey(path)),
          MANIFEST + " leaves out");
      manifest.entrySet().removeAll(listed.entrySet());
      manifest.forEach((path, hash) -> check(files, folder, path, hash, MANIFEST));
    }
  }

  /** The hashes that the manifest lists, by path. */
  static Map<String, String> manifest(PublishedFolder folder) {
    Map<String, String> manifest = new TreeMap<>();
    folder
        .text(MANIFEST)
        .lines()
        .filter(line -> line.length() > HASH_LENGTH + 2)
        .forEach(
            line -> manifest.put(line.substring(HASH_LENGTH + 2), line.substring(0, HASH_LENGTH)));
    return manifest;
  }

  /** The files whose hashes only the manifest can hold, since they hold audit.json. */
  private static List<String> pages(PublishedFigures audit) {
    return Stream.concat(
            Stream.of("audit.json", "index.html"),
            audit.at("complaints").items().stream().map(complaint -> complaint.text("page")))
        .toList();
  }

  private static void unlisted(PublishedFigures files, PublishedFolder folder, Set<String> listed) {
    for (String path : folder.publicFiles()) {
      if (ForeignFiles.includes(path)) {
        files.checklist().noteForeignFile(path);
      } else if (!path.equals(MANIFEST) && !listed.contains(path)) {
        files
            .checklist()
            .record(
                files.topic(),
                path,
                false,
                () ->
                    "is in the folder, but not in " + MANIFEST + ", so it is no part of the audit");
      }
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
