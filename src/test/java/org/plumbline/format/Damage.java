package org.plumbline.format;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded harm to a file: cut short, a stretch lost or repeated, or a few bytes changed. */
public final class Damage {
  private static final byte[] TELLING =
      "\0\1\177\377\"'[]{}<>,:-.e09\n &*".getBytes(StandardCharsets.ISO_8859_1);

  private Damage() {}

  public static byte[] to(byte[] whole, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int from = random.nextInt(whole.length);
    int to = Math.min(whole.length, from + random.nextInt(1, 30));
    return switch (random.nextInt(6)) {
      case 0 -> Arrays.copyOf(whole, from);
      case 1 -> spliced(whole, from, to);
      case 2 -> spliced(whole, to, from);
      default -> changed(whole.clone(), random);
    };
  }

  private static byte[] spliced(byte[] whole, int end, int resume) {
    return ByteBuffer.allocate(end + whole.length - resume)
        .put(whole, 0, end)
        .put(whole, resume, whole.length - resume)
        .array();
  }

  private static byte[] changed(byte[] bytes, SplittableRandom random) {
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextBoolean() ? TELLING[random.nextInt(TELLING.length)] : (byte) random.nextInt();
    }
    return bytes;
  }
}
