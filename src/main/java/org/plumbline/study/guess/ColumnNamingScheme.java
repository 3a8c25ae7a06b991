package org.plumbline.study.guess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One publisher's names for a total and its groups, as patterns for {@link ColumnProfile#key}.
 *
 * @param proof matches a column that must be there too, where another table has the same codes
 */
record ColumnNamingScheme(String title, String total, String proof, Map<String, String> groups) {
  private static final List<String> GROUPS =
      List.of("Hispanic", "White", "Black", "Asian", "American Indian");
  private static final String ANY = ".*";

  /** Words that make a column count only a part of a group. */
  private static final String NOT_A_PART =
      "(?!.*(male|grade|prek|kindergarten|vap|income|teacher))";

  static final ColumnNamingScheme CENSUS_P2 =
      census("Census table P2 (Hispanic origin and race)", "2|9", List.of(7, 8, 11), 2, 5, 6, 8, 7)
          .alsoProvedBy("p[29]00[56]n");
  static final ColumnNamingScheme CENSUS_P4 =
      census(
              "Census table P4 (adults by Hispanic origin and race)",
              "4|11",
              List.of(7, 8, 11),
              2,
              5,
              6,
              8,
              7)
          .alsoProvedBy("p(4|11)00[56]n");
  static final ColumnNamingScheme CENSUS_P1 =
      census(
          "Census table P1 (race; Hispanic people are spread among the races)",
          "1",
          List.of(3, 4, 9),
          0,
          3,
          4,
          6,
          5);
  static final ColumnNamingScheme CENSUS_P3 =
      census("Census table P3 (adults by race)", "3|10", List.of(9), 0, 3, 4, 6, 5);
  static final ColumnNamingScheme MGGG =
      of(
          "MGGG's columns for all ages",
          "totpop(20)?",
          ANY,
          "hisp(20)?",
          "nhwhite(20)?",
          "nhblack(20)?",
          "nhasian(20)?",
          "nhamin(20)?");
  static final ColumnNamingScheme MGGG_ADULTS =
      of(
          "MGGG's columns for adults",
          "vap(20)?",
          ANY,
          "hvap(20)?",
          "wvap(20)?",
          "bvap(20)?",
          "asianvap(20)?",
          "aminvap(20)?");

  static final ColumnNamingScheme PLAIN =
      of(
          "the columns' names",
          CountsGuess.TOTAL,
          ANY,
          NOT_A_PART + "(?!.*(no[nt]|white|black|asian)).*(hisp|latin[oax]).*",
          NOT_A_PART + "(?!.*no[nt]white).*(white|caucasian).*",
          NOT_A_PART + "(?!.*no[nt]black).*(black|africanam).*",
          NOT_A_PART + "(?!.*(caucasian|no[nt]asian)).*asian.*",
          NOT_A_PART + ".*(americanindian|nativeamerican|aian).*");

  /** The best first. */
  static final List<ColumnNamingScheme> ALL =
      List.of(
          CENSUS_P2,
          census("Census table P5 (Hispanic origin by race)", "5", List.of(17), 10, 3, 4, 6, 5),
          of(
              "American Community Survey table B03002",
              survey(1),
              ANY,
              survey(12),
              survey(3),
              survey(4),
              survey(6),
              survey(5)),
          CENSUS_P4,
          CENSUS_P1,
          CENSUS_P3,
          MGGG,
          MGGG_ADULTS,
          of(
              "NCES's columns",
              "(total|member)\\d*",
              ANY,
              "hi\\d*",
              "wh\\d*",
              "bl\\d*",
              "as\\d*",
              "am\\d*"),
          PLAIN,
          new ColumnNamingScheme(
              "the columns' names",
              CountsGuess.TOTAL,
              ANY,
              Map.of("Low-income", SubgroupsGuess.LOW_INCOME)));

  /** Each table of all ages, and its twin for adults. */
  static final Map<ColumnNamingScheme, ColumnNamingScheme> ADULTS =
      Map.of(CENSUS_P2, CENSUS_P4, CENSUS_P1, CENSUS_P3, MGGG, MGGG_ADULTS);

  private static ColumnNamingScheme of(
      String title, String total, String proof, String... patterns) {
    Map<String, String> groups = new LinkedHashMap<>();
    IntStream.range(0, patterns.length)
        .forEach(group -> groups.put(GROUPS.get(group), patterns[group]));
    return new ColumnNamingScheme(title, total, proof, groups);
  }

  /** Cell 5 of table P2 is P2_005N on the Bureau's site, and P0020005 or P002005 in its files. */
  private static ColumnNamingScheme census(
      String title, String tables, List<Integer> proofs, int... cells) {
    IntFunction<String> code =
        cell ->
            String.format(
                Locale.ROOT,
                "p(?:%1$s)%2$03dn|p(?=\\d{3}0?%2$03d$)0+(?:%1$s)0?%2$03d",
                tables,
                cell);
    return of(
        title,
        code.apply(1),
        proofs.stream().map(code::apply).collect(Collectors.joining("|")),
        Arrays.stream(cells).mapToObj(code).toArray(String[]::new));
  }

  /** The Bureau's API gives only the cells that were asked for. */
  private ColumnNamingScheme alsoProvedBy(String pattern) {
    return new ColumnNamingScheme(title, total, proof + "|" + pattern, groups);
  }

  private static String survey(int cell) {
    return String.format(Locale.ROOT, "b03002(%1$03de?|e0*%1$d)", cell);
  }

  /** Whether the column is this scheme's total or one of its groups. */
  boolean names(ColumnProfile column) {
    return fits(column, total)
        || groups.values().stream().anyMatch(pattern -> fits(column, pattern));
  }

  boolean isProvedBy(List<ColumnProfile> columns) {
    return ColumnProfile.first(columns, proof).isPresent();
  }

  /** The Census Bureau's codes end in digits that are not years, and are never percentages. */
  boolean isCensus() {
    return ALL.indexOf(this) < ALL.indexOf(MGGG);
  }

  /** Each group's column. Of several that fit, the shortest name has the fewest qualifications. */
  Map<String, ColumnProfile> find(List<ColumnProfile> columns) {
    Map<String, ColumnProfile> found = new LinkedHashMap<>();
    groups.forEach(
        (group, pattern) ->
            columns.stream()
                .filter(column -> fits(column, pattern))
                .min(Comparator.comparingInt(column -> column.key().length()))
                .ifPresent(column -> found.put(group, column)));
    return found;
  }

  /** Of several totals, such as of residents and of pupils, the one nearest to the groups' sum. */
  Optional<ColumnProfile> total(List<ColumnProfile> columns, double grouped) {
    return columns.stream()
        .filter(column -> fits(column, total) && column.isCount())
        .min(Comparator.comparingDouble(column -> Math.abs(column.sum() - grouped)));
  }

  private static boolean fits(ColumnProfile column, String pattern) {
    return column.is(pattern)
        || (Names.year(column.name()) != 0 && ColumnYears.undated(column).matches(pattern));
  }
}
