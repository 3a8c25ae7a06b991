package org.plumbline.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * How a text file's bytes stand for letters. A byte-order mark decides; then what the user said;
 * then the zero bytes of UTF-16; then UTF-8, if the whole file is valid as such. What is left is
 * guessed to be Windows-1252.
 */
record Encoding(Charset charset, int markBytes, boolean guessed) {
  static final Charset WINDOWS = Charset.forName("windows-1252");

  private static final List<Charset> MARKED =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  static Encoding of(Source source, Optional<Charset> declared) throws IOException {
    byte[] head = source.head(1024);
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
        return new Encoding(charset, mark.length, false);
      }
    }
    if (declared.isPresent()) {
      return new Encoding(declared.get(), 0, false);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return new Encoding(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0, false);
    }
    return isUtf8(source)
        ? new Encoding(StandardCharsets.UTF_8, 0, false)
        : new Encoding(WINDOWS, 0, true);
  }

  private static boolean isUtf8(Source source) throws IOException {
    try (Reader reader =
        new InputStreamReader(source.open(), StandardCharsets.UTF_8.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException notUtf8) {
      return false;
    }
  }

  Reader open(Source source) throws IOException {
    InputStream in = source.open();
    in.skipNBytes(markBytes);
    return new InputStreamReader(
        in,
        charset.equals(WINDOWS)
            ? charset.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE)
            : charset.newDecoder());
  }

  Optional<Note> doubt(Source source) {
    return guessed ? Optional.of(Note.of("encoding-guessed", source.name())) : Optional.empty();
  }

  /** The whole of a short text, with its lines ended by line feeds. */
  static String text(Source source) throws IOException {
    if (source.head(Limits.DOCUMENT_BYTES + 1).length > Limits.DOCUMENT_BYTES) {
      throw Limits.exceeded(source.name(), "bytes", Limits.DOCUMENT_BYTES);
    }
    StringWriter text = new StringWriter();
    try (Reader reader = of(source, Optional.empty()).open(source)) {
      reader.transferTo(text);
    }
    return text.toString().replace("\r\n", "\n").replace('\r', '\n');
  }
}
