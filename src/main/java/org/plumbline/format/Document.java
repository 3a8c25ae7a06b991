package org.plumbline.format;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Optional;

/** The whole of a short text file, with its lines ended by line feeds. */
public record Document(String text, Optional<Note> doubt) {

  static Document read(Source source) throws IOException {
    if (source.isLongerThan(InputLimits.DOCUMENT_BYTES)) {
      throw InputLimits.exceeded(source.name(), "bytes", InputLimits.DOCUMENT_BYTES);
    }
    Encoding encoding = Encoding.of(source, Optional.empty());
    StringWriter text = new StringWriter();
    try (Reader reader = encoding.open(source)) {
      reader.transferTo(text);
    }
    return new Document(
        text.toString().replace("\r\n", "\n").replace('\r', '\n'), encoding.doubt());
  }
}
