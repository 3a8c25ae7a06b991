package org.plumbline.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.ibm.icu.text.MessageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.criteria.ComplaintFigure;

class MessageFormatterTest {
  private static final Locale SPANISH = Locale.forLanguageTag("es");
  private final MessageFormatter english = new MessageFormatter(Locale.ROOT, StudyKind.SCHOOLS);

  @Test
  void variantsAgreeWithIcu() {
    List<String> patterns =
        List.of(
            "{0,plural,=0{none} one{# a} few{# b} many{# c} other{# d}}",
            "{0,plural,offset:1 =1{alone} one{and # more} other{and # others}}",
            "{0,selectordinal,one{#st} two{#nd} other{#th}}",
            "{0,choice,1#low|1<middle|10#high {0}}");
    for (String tag : List.of("en", "es", "pl")) {
      Locale language = Locale.forLanguageTag(tag);
      for (String pattern : patterns) {
        MessageFormat icu = new MessageFormat(pattern, language);
        IntStream.rangeClosed(1, 125)
            .forEach(
                count ->
                    assertThat(new MessageFormatter(language).fill(pattern, count))
                        .isEqualTo(icu.format(new Object[] {count})));
      }
    }
  }

  @Test
  void articlesAgreeWithTheNounOfEachKindOfStudy() {
    String pattern = "{districts,select,feminine{Las} other{Los}} {districts}. {Districts}";
    assertThat(new MessageFormatter(SPANISH, StudyKind.SCHOOLS).fill(pattern))
        .isEqualTo("Las escuelas. Escuelas");
    assertThat(new MessageFormatter(SPANISH, StudyKind.FUNDING).fill(pattern))
        .isEqualTo("Los distritos. Distritos");
    assertThat(
            new MessageFormatter(SPANISH)
                .fill(
                    "{0,select,feminine{las} other{los}} {0}", Message.of("report.noun.districts")))
        .isEqualTo("las escuelas");
  }

  @Test
  void listsFollowTheLanguageOfTheWording() {
    List<String> names = List.of("Roble", "Pino", "Isla");
    assertThat(english.list(names)).isEqualTo("Roble, Pino and Isla");
    assertThat(english.fill("{0}", names)).isEqualTo("Roble, Pino, Isla");
    assertThat(new MessageFormatter(SPANISH).fill("{0,list}", names))
        .isEqualTo("Roble, Pino e Isla");
    assertThat(new MessageFormatter(Locale.JAPANESE).list(names)).isEqualTo("Roble, Pino and Isla");
  }

  @Test
  void argumentsAreNeverReadAsPatterns() {
    assertThat(english.fill("{0,plural,other{# {1}}}", 1200, "{0} #|'{people}"))
        .isEqualTo("1,200 {0} #|'{people}");
    assertThat(english.list(List.of("{1}", "'{0}'"))).isEqualTo("{1} and '{0}'");
  }

  @Test
  void aHalfRoundsUpInEveryForm() {
    assertThat(
            english.fill(
                "{0,number,integer} {0,number,#,##0} {1,number,percent} {1,number,0.00}",
                2.5,
                0.125))
        .isEqualTo("3 3 13% 0.13");
    assertThat(Rounding.toPlaces(0.125, 2)).isEqualTo(0.13);
  }

  @Test
  void aCountThatMustBeExceededIsRoundedDown() {
    assertThat(ComplaintFigure.Format.COUNT_DOWN.of(86718.5).text()).isEqualTo("86,718");
    assertThat(ComplaintFigure.Format.COUNT_DOWN.of(4175.5).text()).isEqualTo("4,175");
  }

  @Test
  void everyPatternOfEveryBundleIsFilled() throws IOException {
    Properties patterns = new Properties();
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/messages"))) {
      for (Path file : files.toList()) {
        try (var in = Files.newBufferedReader(file)) {
          patterns.load(in);
        }
      }
    }
    assertThat(patterns.stringPropertyNames())
        .isNotEmpty()
        .allSatisfy(
            key ->
                assertThat(english.format(key, arguments(patterns.getProperty(key))))
                    .doesNotContain("{", "}", "|"));
  }

  private static Object[] arguments(String pattern) {
    return IntStream.range(0, 10)
        .mapToObj(place -> pattern.contains("{" + place + ",list}") ? List.of("a", "b") : 2)
        .toArray();
  }
}
