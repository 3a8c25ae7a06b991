package org.plumbline.study;

import com.vladsch.flexmark.ext.tables.TablesExtension;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.data.MutableDataSet;
import java.util.List;
import org.plumbline.format.InputException;
import org.plumbline.format.source.InputLimits;
import org.plumbline.study.input.ReadContext;
import org.plumbline.study.keys.StudyKey;

/** Reads a study's Markdown notes, and refuses those nested too deeply to render. */
final class NotesReader {
  private NotesReader() {}

  static String read(ReadContext reading, StudyKey key) {
    String markdown = reading.files().text(key);
    if (isTooDeep(markdown)) {
      throw new InputException(
          "%s: over the limit of %s levels of nesting. Remove some of its nested quotations, lists or emphasis."
              .formatted(
                  reading.files().input(reading.files().locate(key)).file(), InputLimits.NESTING));
    }
    return markdown;
  }

  private static boolean isTooDeep(String markdown) {
    Parser parser =
        Parser.builder(new MutableDataSet().set(Parser.HTML_BLOCK_PARSER, false))
            .extensions(List.of(TablesExtension.create()))
            .build();
    try {
      return isDeeperThan(InputLimits.NESTING, parser.parse(markdown));
    } catch (StackOverflowError tooDeep) {
      // The parser recurses, and has no limit of its own.
      return true;
    }
  }

  private static boolean isDeeperThan(int levels, Node node) {
    for (Node child : node.getChildren()) {
      if (levels == 0 || isDeeperThan(levels - 1, child)) {
        return true;
      }
    }
    return false;
  }
}
