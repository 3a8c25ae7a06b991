package org.plumbline.format.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Scanner;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.plumbline.format.source.ByteSource;

/** Rewrites a Strict Open XML workbook in the transitional form, the only one the library reads. */
final class StrictWorkbook {
  private static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";
  private static final String TRANSITIONAL =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private StrictWorkbook() {}

  static boolean isStrict(Map<String, ByteSource> members) throws IOException {
    ByteSource workbook = members.get("xl/workbook.xml");
    return workbook != null && new String(workbook.head(1 << 16), ISO_8859_1).contains(STRICT);
  }

  /** Only two things matter: the namespace of relationships, and dates, which become text. */
  static void writeTransitional(Map<String, ByteSource> members, Path file) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, ByteSource> member : members.entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        try (Scanner rows = new Scanner(member.getValue().open(), ISO_8859_1)) {
          rows.useDelimiter("(?=<(\\w+:)?row )");
          while (rows.hasNext()) {
            zip.write(
                rows.next()
                    .replace(STRICT, TRANSITIONAL)
                    .replaceAll("(<(?:\\w+:)?c\\b[^<>]* t=\")d\"", "$1str\"")
                    .getBytes(ISO_8859_1));
          }
        }
      }
    }
  }
}
