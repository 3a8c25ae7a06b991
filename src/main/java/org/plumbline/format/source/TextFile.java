package org.plumbline.format.source;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Optional;
import org.plumbline.format.table.ReaderNote;

/** The whole of a short text file, with its lines ended by line feeds. */
public record TextFile(String text, Optional<ReaderNote> doubt) {

  public static TextFile read(ByteSource source) throws IOException {
    if (source.isLongerThan(InputLimits.DOCUMENT_BYTES)) {
      throw InputLimits.exceeded(source.name(), "bytes", InputLimits.DOCUMENT_BYTES);
    }
    Encoding encoding = Encoding.of(source, Optional.empty());
    StringWriter text = new StringWriter();
    try (Reader reader = encoding.open(source)) {
      reader.transferTo(text);
    }
    return new TextFile(
        text.toString().replace("\r\n", "\n").replace('\r', '\n'), encoding.doubt());
  }
}
