package org.plumbline.format.source;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.plumbline.format.InputException;

/** Recognises the files that people give by mistake, so that the message can say what to do. */
public final class UnsupportedFormats {
  private record Kind(Pattern opening, String advice) {
    Kind(String opening, String advice) {
      this(Pattern.compile(opening), advice);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "\\xD0\\xCF\\x11\\xE0",
              "an old (.xls) or password-protected workbook. Save it as .xlsx or CSV, with no password"),
          new Kind(
              "(?i)(\\xEF\\xBB\\xBF)?\\s*<(!doctype html|html|table)",
              "a web page, not data. Download the file itself; or open this in a spreadsheet, and save it as CSV"),
          new Kind("%PDF-", "a PDF. Ask its publisher for the table or the map as data"),
          new Kind(
              "version https://git-lfs",
              "a Git LFS pointer. Fetch the file itself with git lfs pull"),
          new Kind(
              "7z\\xBC\\xAF|Rar!\\x1A",
              "an archive of a kind that Plumbline cannot open. Unpack it, and name the file inside"));

  private UnsupportedFormats() {}

  public static void refuse(ByteSource source) throws IOException {
    String opening = new String(source.head(64), StandardCharsets.ISO_8859_1);
    for (Kind kind : KINDS) {
      if (kind.opening().matcher(opening).lookingAt()) {
        throw new InputException(source.name() + ": this is " + kind.advice() + ".");
      }
    }
  }
}
