package org.plumbline.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForeignFilesTest {
  @ParameterizedTest
  @CsvSource({
    ".git/objects/ab/cd,             true",
    "CNAME,                          true",
    "plans/.DS_Store,                true",
    "plans/._today.csv,              true",
    "plumbline-edited/1/plans/a.csv, true",
    "plans/CNAME,                    false",
    "plans/plumbline-edited/a.csv,   false",
    ".gitx/index.html,               false",
    "index.html,                     false"
  })
  void tellsTheHostsFilesAndKeptCopiesFromAllOthers(String path, boolean foreign) {
    assertThat(ForeignFiles.includes(path)).isEqualTo(foreign);
  }
}
