package org.plumbline.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NotesTest {
  @Test
  void rendersOrdinaryMarkdownBeneathTheReportsHeadings() {
    String html =
        Notes.html(
            "# Sources\n\n**Bold**, and [a page](https://example.org/a?b=1).\n\n|a|\n|---|\n|1|");

    assertThat(html)
        .contains("<h3>Sources</h3>", "<strong>Bold</strong>", "<td>1</td>")
        .contains("<a href=\"https://example.org/a?b=1\">a page</a>");
  }

  @Test
  void keepsRelativeAndMailLinks() {
    assertThat(Notes.html("[a](plans/a.csv) [b](#map) <someone@example.org>"))
        .contains("href=\"plans/a.csv\"", "href=\"#map\"", "href=\"mailto:someone@example.org\"");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<script>go()</script>", "a <b onclick=go()>b</b>", "<!-- a -->", "<div>\na"})
  void showsRawHtmlAsText(String markdown) {
    assertThat(Notes.html(markdown).replaceAll("</?p>", "")).contains("&lt;").doesNotContain("<");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[a](javascript:go())",
        "[a](JaVaScRiPt:go())",
        "[a](java&#115;cript&colon;go())",
        "[a](data:text/html,b)",
        "[a][b]\n\n[b]: vbscript:go",
        "<javascript:go()>",
        "[a](//example.org/b)"
      })
  void dropsAnyOtherAddress(String markdown) {
    assertThat(Notes.html(markdown)).doesNotContain("href");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "![A river](https://example.org/r.png)",
        "![A river][r]\n\n[r]: https://example.org/r.png",
        "[![A river](r.png)](#map)"
      })
  void showsAnImagesDescriptionInsteadOfFetchingIt(String markdown) {
    assertThat(Notes.html(markdown)).contains("A river").doesNotContain("<img", "r.png");
  }
}
