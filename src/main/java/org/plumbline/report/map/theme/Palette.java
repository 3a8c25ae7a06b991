package org.plumbline.report.map.theme;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The colours of maps, which charts share so that a group looks the same everywhere. */
public final class Palette {
  public static final String INK = "#1d2430";
  public static final String ACCENT = "#ff8c1a";
  public static final String CLOSED = "#b3001b";
  public static final String OPENED = "#005a9e";
  public static final String NO_DATA = "#d9d9d9";

  /** After Okabe and Ito's set for colour-blind readers. */
  private static final List<String> GROUPS =
      List.of(
          "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#5d3a9b", "#7a7a7a");

  /** After Paul Tol's light set, which is meant for labelled fills and for colour-blind readers. */
  private static final List<String> DISTRICTS =
      List.of(
          "#77aadd", "#ee8866", "#eedd88", "#44bb99", "#ffaabb", "#99ddff", "#bbcc33", "#b39ddb");

  public static final int DISTINCT_DISTRICTS = DISTRICTS.size();

  private static final String BLUE = "#2166ac";
  private static final String RED = "#b2182b";
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private Palette() {}

  public static String group(int index) {
    return GROUPS.get(index % GROUPS.size());
  }

  /** Readers in the United States would misread its two main parties in any other colours. */
  public static String party(int index, String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.startsWith("democrat")) {
      return BLUE;
    }
    return lower.startsWith("republican") ? RED : group(index);
  }

  /** Past the palette's end come paler and darker colours in turn, from around the wheel. */
  public static String district(int index) {
    if (index < DISTRICTS.size()) {
      return DISTRICTS.get(index);
    }
    boolean pale = index % 2 == 0;
    double hue = index * GOLDEN_ANGLE;
    return hex(
        channel ->
            (pale ? 224 : 150)
                + (pale ? 30 : 48) * StrictMath.cos(hue - channel * 2 * Math.PI / 3));
  }

  /** From a tint of the colour to a shade. Only lightness carries the order, so all can read it. */
  static List<String> ramp(String colour, int steps) {
    return IntStream.range(0, steps)
        .mapToObj(
            step ->
                tone(colour, steps == 1 ? 0.5 : 0.12 + StrictMath.pow(step / (steps - 1.0), 1.2)))
        .toList();
  }

  /** White at 0, the colour at 1, and darker beyond. */
  static String tone(String colour, double strength) {
    int rgb = Integer.parseInt(colour.substring(1), 16);
    return hex(
        channel -> {
          int full = (rgb >> (16 - 8 * channel)) & 0xff;
          return strength <= 1 ? 255 + strength * (full - 255) : (2 - strength) * full;
        });
  }

  private static String hex(IntToDoubleFunction channels) {
    return IntStream.range(0, 3)
        .mapToObj(
            channel ->
                HexFormat.of().toHexDigits((byte) Math.round(channels.applyAsDouble(channel))))
        .collect(Collectors.joining("", "#", ""));
  }
}
