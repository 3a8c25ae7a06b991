package org.plumbline.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.testing.Command;

class CheckCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void writeStudy() throws IOException {
    Files.writeString(
        folder.resolve("audit.yaml"),
        "units: {file: a.csv, groups: {A: a, B: b}}\nplans: {now: {column: zone}}");
    Files.writeString(folder.resolve("a.csv"), "id,a,b,zone\n1,1000,1,x\n2,200,2,y\n3,30,3.5,\n");
  }

  @Test
  void printsTotalsWarningsAndWhatEachCriterionLacks() {
    Command check = Command.run("check", folder).expect(0);
    assertThat(check.out().replaceAll(" +", " "))
        .contains(
            "Units 3",
            "People 1,236.5",
            "Groups A 1,230; B 6.5",
            "now 2 districts of 202 to 1,001 people (audited)",
            "parity can run",
            "Warnings: 1.")
        .containsPattern("envy cannot run.*sites\\.value");
    assertThat(check.err()).startsWith("warning [unassigned-units]");
  }

  @Test
  void printsEveryProblemAndNoTrace() {
    Command check =
        Command.run("check", folder, "--set", "kind=x", "--set", "units.groups.A=c").expect(2);
    assertThat(check.err().lines()).hasSize(2).allMatch(line -> line.startsWith("error: --set "));
    assertThat(check.out()).isEmpty();
  }
}
