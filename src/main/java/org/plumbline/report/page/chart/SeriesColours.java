package org.plumbline.report.page.chart;

import java.util.List;
import java.util.Locale;
import org.plumbline.model.Study;
import org.plumbline.report.map.theme.Palette;
import org.plumbline.report.page.block.Figure;

/** Gives groups and parties the colours that they have on the map. */
public final class SeriesColours {
  private SeriesColours() {}

  /** Which of a study's counts a chart shows. */
  public enum Series {
    GROUP,
    PARTY;

    public List<String> names(Study study) {
      return (this == GROUP ? study.units().groups() : study.units().votes()).names();
    }

    public String look(Study study, String name) {
      return name().toLowerCase(Locale.ROOT) + "-" + names(study).indexOf(name);
    }

    /** {@code shape} is {@code swatch} or {@code disc}. */
    public List<Figure.Key> legend(Study study, String shape) {
      return names(study).stream()
          .map(name -> new Figure.Key(shape + " " + look(study, name), name))
          .toList();
    }
  }

  /** The rules that colour this study's series. */
  public static String css(Study study) {
    StringBuilder css = new StringBuilder();
    for (Series series : Series.values()) {
      List<String> names = series.names(study);
      for (int index = 0; index < names.size(); index++) {
        String name = names.get(index);
        String colour = series == Series.GROUP ? Palette.group(index) : Palette.party(index, name);
        css.append('.').append(series.look(study, name)).append("{--look:" + colour + "}\n");
      }
    }
    return css.toString();
  }
}
