package org.plumbline.verify;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.Options;
import org.plumbline.Plumbline;
import org.plumbline.model.Study;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Hamlet;
import org.plumbline.testing.Json;
import org.plumbline.verify.published.RecordedRun;

/**
 * The hamlet with a proposal that moves mostly Red children, audited in full. Its schools have
 * names and enrolments, and one block is in no zone, which draws a warning.
 */
record PublishedProposal(
    Path studyFolder, Study study, Path out, Map<String, String> files, JsonNode audit) {
  private static final Map<Map<String, String>, Map<String, String>> AUDITS =
      new ConcurrentHashMap<>();

  static PublishedProposal in(Path root) {
    Path folder = Hamlet.write(root.resolve("study"));
    Folders.write(
        folder,
        Map.of(
            "audit.yaml",
            """
            title: Hamlet
            units:
              file: blocks.geojson
              id: id
              groups: {Red: red, Blue: blue}
              funding: money
            sites:
              {file: schools.csv, id: id, name: name, lon: lon, lat: lat, capacity: seats, value: score, enrolment: roll}
            plans:
              today: {column: zone, title: Today}
              proposed: {file: proposed.csv, title: The proposal}
            audit: proposed
            travel: {reach: 1}
            alternatives: {max-moved: 0.2, effort: 0.05}
            """,
            "schools.csv",
            """
            id,name,lon,lat,seats,score,roll
            a,Ash,10.002,50.006,300,20,310
            b,Birch,10.006,50.006,300,80.5,200
            c,Cedar,10.010,50.006,300,50,210
            d,Damson,10.014,50.006,300,90,220
            """,
            "proposed.csv",
            IntStream.range(0, 47)
                .mapToObj(
                    block ->
                        "u"
                            + block
                            + ","
                            + (block % 8 == 1 && block > 24 ? 'b' : "aabbccdd".charAt(block % 8)))
                .collect(Collectors.joining("\n", "unit,district\n", "\n"))));
    return of(folder, root.resolve("out"));
  }

  /** Audits a study, or copies the folder that an earlier test had from the same files. */
  static PublishedProposal of(Path folder, Path out) {
    Map<String, String> files =
        AUDITS.computeIfAbsent(
            Folders.read(folder),
            study -> {
              Command.run("audit", folder, "--out", out).expect(0);
              return Folders.read(out);
            });
    Folders.write(out, files);
    return new PublishedProposal(
        folder, Plumbline.read(folder), out, files, Json.read(out.resolve("audit.json")));
  }

  Forgery forgery() {
    return new Forgery(files);
  }

  Verification byArithmetic(Path folder) {
    return Plumbline.verify(study, folder, Options.DEFAULT.withRerun(false));
  }

  /**
   * Verifies in full, against the genuine files in place of a rerun that would only give them
   * again.
   */
  Verification inFull(Forgery forgery) {
    // Each thread keeps one copy, since writing a whole folder takes longer than verifying it.
    Path copy = out.resolveSibling("copy-" + Thread.currentThread().getId());
    if (!Files.exists(copy)) {
      Folders.write(copy, files);
    }
    return forgery.whileLaidOver(copy, this::inFull);
  }

  Verification inFull(Path folder) {
    return Verifier.verify(
        study,
        folder,
        new Rerun() {
          @Override
          public boolean isSameBuild(RecordedRun run) {
            return run.build().equals(audit.at("/run/build").asText());
          }

          @Override
          public Optional<String> obstacle() {
            return Optional.empty();
          }

          @Override
          public Map<String, String> files(Study same, RecordedRun run) {
            return files;
          }
        });
  }
}
