package org.plumbline.format.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.format.table.ReaderNote;

/**
 * How a text file's bytes stand for letters. A byte-order mark decides; then what the user said;
 * then the zero bytes of UTF-16; then UTF-8, if the file is valid as such but for a few stray
 * bytes. What is left is guessed to be Windows-1252.
 */
public record Encoding(Charset charset, int markBytes, Optional<ReaderNote> doubt) {
  public static final Charset WINDOWS = Charset.forName("windows-1252");

  /** Unicode reserves this for a program's own use, so no text has it. */
  private static final char STRAY = 0xFFFF;

  private static final List<Charset> MARKED =
      List.of(
          StandardCharsets.UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  public static Encoding of(ByteSource source, Optional<Charset> declared) throws IOException {
    byte[] head = source.head(1024);
    for (Charset charset : MARKED) {
      byte[] mark = "\uFEFF".getBytes(charset);
      if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
        return new Encoding(charset, mark.length, Optional.empty());
      }
    }
    if (declared.isPresent()) {
      return new Encoding(declared.get(), 0, Optional.empty());
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      return new Encoding(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE,
          0,
          Optional.empty());
    }
    return unmarked(source);
  }

  private static Encoding unmarked(ByteSource source) throws IOException {
    long sound = 0;
    long stray = 0;
    char[] buffer = new char[1 << 16];
    CharsetDecoder decoder =
        StandardCharsets.UTF_8
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(STRAY));
    try (Reader reader = new InputStreamReader(source.open(), decoder)) {
      for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
        for (int i = 0; i < read; i++) {
          if (buffer[i] == STRAY) {
            stray++;
          } else if (buffer[i] > 0x7F) {
            sound++;
          }
        }
      }
    }
    if (stray == 0) {
      return new Encoding(StandardCharsets.UTF_8, 0, Optional.empty());
    }
    return sound > 2 * stray
        ? new Encoding(
            StandardCharsets.UTF_8, 0, Optional.of(ReaderNote.of("stray-bytes", source.name())))
        : new Encoding(WINDOWS, 0, Optional.of(ReaderNote.of("encoding-guessed", source.name())));
  }

  /** A byte that stands for no letter is an error, unless a doubt already warns of it. */
  public Reader open(ByteSource source) throws IOException {
    InputStream in = source.open();
    in.skipNBytes(markBytes);
    return doubt.isPresent()
        ? new InputStreamReader(in, charset)
        : new InputStreamReader(in, charset.newDecoder());
  }
}
