package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Command;
import org.plumbline.testing.Folders;
import org.plumbline.testing.Hamlet;

class SiteCommandTest {
  @TempDir Path root;

  @Test
  void badStudyIsListedAndTheRestArePublished() {
    Hamlet.write(root.resolve("studies/north/town"));
    Hamlet.write(root.resolve("studies/south/town"));
    Folders.write(
        root.resolve("studies"),
        Map.of(
            "broken/audit.yaml",
            "units: {file: lost.csv}\nplans: {a: {column: a}}\n",
            "settings.yaml",
            "colour: blue\n"));

    assertThat(site().expect(2).err()).contains("lost.csv").doesNotContain("settings");

    Map<String, String> published = Folders.read(root.resolve("public"));
    String index = published.get("index.html");
    assertThat(index).contains("lost.csv").doesNotContain(root.toString());
    assertThat(
            Pattern.compile("<a [^>]*href=\"([^\"#]+)")
                .matcher(index)
                .results()
                .map(link -> link.group(1))
                .toList())
        .contains("town/index.html", "town-2/index.html")
        .allMatch(published::containsKey);
    Command.run("verify", root.resolve("studies/south/town"), root.resolve("public/town-2"))
        .expect(0);
  }

  @Test
  void indexNamesTheBadFileButQuotesNoCell() throws IOException {
    Path blocks = Hamlet.write(root.resolve("studies/town")).resolve("blocks.geojson");
    Files.writeString(blocks, Files.readString(blocks).replace(":1000,", ":\"secret.csv\","));

    assertThat(site().expect(2).err()).contains("secret.csv");

    assertThat(Files.readString(root.resolve("public/index.html")))
        .contains("blocks.geojson")
        .doesNotContain("secret", "schools.csv");
  }

  @Test
  void warnsOfEachFileFromOutsideTheStudiesFolder() throws IOException {
    Path study = Hamlet.write(root.resolve("studies/town"));
    Folders.write(root, Map.of("diary.txt", "private", "studies/shared.md", "public"));
    Path yaml = study.resolve("audit.yaml");
    String plain = Files.readString(yaml);
    Files.createSymbolicLink(study.resolve("link.md"), root.resolve("diary.txt"));

    for (String notes : List.of("../../diary.txt", "link.md")) {
      Files.writeString(yaml, plain + "notes: " + notes + "\n");
      assertThat(site().expect(0).err())
          .containsOnlyOnce("outside-file")
          .contains(root.resolve("diary.txt").toRealPath().toString());
    }
    Files.writeString(yaml, plain + "notes: ../shared.md\n");
    assertThat(site().expect(0).err()).doesNotContain("outside-file");
  }

  @Test
  void processThatDiesDuringAStudyLeavesAnIndexOfEveryStudy() throws IOException {
    Hamlet.write(root.resolve("studies/c"));
    site().expect(0);
    Hamlet.write(root.resolve("studies/a"));
    Hamlet.write(root.resolve("studies/b"));
    PrintWriter dying =
        new PrintWriter(Writer.nullWriter()) {
          @Override
          public void println(String line) {
            if (line.startsWith("Auditing b")) {
              throw new OutOfMemoryError();
            }
          }
        };
    String[] arguments = {
      "site", root + "/studies", "--out", root + "/public", "--alternatives", "none"
    };

    assertThatThrownBy(() -> Main.run(dying, dying, arguments))
        .isInstanceOf(OutOfMemoryError.class);

    assertThat(Files.readString(root.resolve("public/index.html")))
        .containsSubsequence(
            "a/index.html", "not finished this study", "c/index.html", "earlier run")
        .doesNotContain("b/index.html");
  }

  @Test
  void secondRunKeepsTheHostsOwnFiles() {
    Hamlet.write(root.resolve("studies/town"));
    site().expect(0);
    Folders.write(root.resolve("public"), Map.of("CNAME", "audits.example.org"));
    Map<String, String> before = Folders.read(root.resolve("public"));

    site().expect(0);

    assertThat(Folders.read(root.resolve("public"))).isEqualTo(before);
  }

  @Test
  void privateFilesStayOutsideTheSite() throws IOException {
    Path study = Hamlet.write(root.resolve("studies/town"));
    Files.writeString(
        study.resolve("audit.yaml"), "publish: {unit-counts: false}\n", StandardOpenOption.APPEND);

    site().expect(0);

    assertThat(Folders.read(root.resolve("public")).values())
        .noneMatch(text -> text.startsWith("unit,district,group"));
    assertThat(Folders.read(root.resolve("public.private/town")).values())
        .anyMatch(text -> text.startsWith("unit,district,group"));
    Command.run("verify", study, root.resolve("public/town")).expect(0);
  }

  @Test
  void folderWithNoStudyIsAMistake() throws IOException {
    Files.createDirectory(root.resolve("studies"));

    assertThat(site().expect(2).err()).contains("audit.yaml");
    assertThat(root.resolve("public")).doesNotExist();
  }

  private Command site() {
    return Command.run(
        "site", root.resolve("studies"), "--out", root.resolve("public"), "--alternatives", "none");
  }
}
