package org.plumbline.study.guess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two main parties' votes in one election. */
record VotesGuess(ColumnProfile democratic, ColumnProfile republican) {
  /** As in PRES16D and PRES16R, or dem_votes and rep_votes. */
  private static final Pattern PARTY = Pattern.compile("democratic|democrats?|dem|d$");

  /** The Voting and Election Science Team's: G20PREDBID is 2020, president, Democrat, Biden. */
  private static final Pattern CANDIDATE = Pattern.compile("(g\\d\\d[a-z]{3})d[a-z]{3}");

  private static final Pattern YEAR = Pattern.compile("(?:19|20)?(\\d\\d)");

  /** Presidential elections first, since both parties contest them everywhere; then the latest. */
  static List<VotesGuess> find(List<ColumnProfile> columns) {
    return columns.stream()
        .filter(column -> !column.is(".*reg.*"))
        .flatMap(
            column ->
                rival(column, columns)
                    .filter(rival -> column.isCount())
                    .map(rival -> new VotesGuess(column, rival))
                    .stream())
        .sorted(
            Comparator.comparing(VotesGuess::isPresidential)
                .thenComparing(VotesGuess::year)
                .thenComparing(votes -> votes.democratic.sum())
                .reversed())
        .toList();
  }

  /** Takes the first election, and lists the others. */
  static void write(List<VotesGuess> elections, StudyText text, UnitsGuess units) {
    if (elections.isEmpty()) {
      return;
    }
    text.list(
        "Other elections",
        elections.stream()
            .skip(1)
            .map(votes -> votes.democratic.name() + " and " + votes.republican.name())
            .toList());
    text.section(
        "votes",
        "one election's two main parties",
        () -> {
          text.put("Democratic", units.spelling(elections.get(0).democratic));
          text.put("Republican", units.spelling(elections.get(0).republican));
        });
  }

  private static Optional<ColumnProfile> rival(ColumnProfile column, List<ColumnProfile> columns) {
    Matcher candidate = CANDIDATE.matcher(column.key());
    Matcher party = PARTY.matcher(column.key());
    if (!candidate.matches() && !party.find()) {
      return Optional.empty();
    }
    String pattern =
        candidate.matches()
            ? candidate.group(1) + "r[a-z]{3}"
            : party.replaceFirst("(republicans?|rep|gop|r)");
    return columns.stream()
        .filter(other -> other.is(pattern) && other.isCount())
        .max(Comparator.comparingDouble(ColumnProfile::sum));
  }

  private boolean isPresidential() {
    return democratic.is(".*(pre|pr[dr]$).*");
  }

  private int year() {
    Matcher year = YEAR.matcher(democratic.key());
    return year.find() ? (Integer.parseInt(year.group(1)) + 30) % 100 : 0;
  }
}
