package org.plumbline.report.page.block;

import java.util.List;
import java.util.Locale;

/** One piece of a section. All of its strings are plain text, but for charts and pictures. */
public interface Block {
  /** The name of its fragment in {@code blocks.html}. */
  default String fragment() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** The sentence that a reader in a hurry should take away. */
  static Block lead(String text) {
    return new Paragraph("lead", text);
  }

  static Block text(String text) {
    return new Paragraph("", text);
  }

  /** Small print. */
  static Block note(String text) {
    return new Paragraph("note", text);
  }

  /** Something that the reader must not miss. */
  static Block caution(String text) {
    return new Paragraph("caution", text);
  }

  /** Running text; {@code tone} is its CSS class. */
  record Paragraph(String tone, String text) implements Block {}

  /** A still map, as markup in which all text is already escaped. */
  record Picture(String html) implements Block {}

  /** Something to type at a prompt. */
  record Command(String text) implements Block {}

  /** A heading within a section. */
  record Heading(String text) implements Block {}

  /** A list of short statements. */
  record Bullets(List<Cell> items) implements Block {}

  /** A row of links. */
  record Links(List<Cell> items) implements Block {}

  /** Blocks that are hidden until asked for, and open in print. */
  record Fold(String summary, List<Block> blocks) implements Block {}

  /** Blocks that stay together, as one side of a {@link Beside}. */
  record Stack(List<Block> blocks) implements Block {}

  /** Blocks that stand side by side where there is room. */
  record Beside(List<Block> blocks) implements Block {}

  /** A computed plan's write-up, boxed, under a tag that says what kind of plan it is. */
  record Panel(String anchor, String tone, String tag, String title, List<Block> blocks)
      implements Block {}
}
