package org.plumbline.study.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.study.plans.PlanIds;

/**
 * Names the plans, and guesses from their files' and folders' names which is today's and which is
 * audited.
 */
final class PlanOrder {
  /** What a name says of a plan. The first that fits applies. */
  enum Role {
    CURRENT(
        "(current|existing|baseline|today|status(quo)?|actual|present)(s|plan|map|zones?)?|now|cur+"),
    OLD("(old|previous|prior|former|before|original)(plan|map|zones?)?"),
    PROPOSED(
        "propos.*|(opt(ion)?|alt(ernative)?)[a-z]?|scenario.?|draft|(new|revised|future|after)(plan|map|zones?)?|recommend.*"),
    UNSTATED("");

    private final String words;

    Role(String words) {
      this.words = words;
    }

    static Role of(List<String> words) {
      return Stream.of(values())
          .filter(role -> words.stream().anyMatch(word -> word.matches(role.words)))
          .findFirst()
          .orElse(UNSTATED);
    }
  }

  /** {@code year} is 0 if no name gives one. */
  record Entry(PlanSource plan, String id, Role role, int year) {}

  private final List<Entry> entries = new ArrayList<>();
  private final List<String> questions = new ArrayList<>();
  private final Entry audited;

  /** There must be at least one plan. */
  PlanOrder(List<PlanSource> plans, UnitsGuess units) {
    plans.forEach(plan -> entries.add(entry(plan, plans)));
    Entry baseline = baseline();
    entries.remove(baseline);
    entries.sort(
        Comparator.comparing((Entry entry) -> entry.role != Role.OLD)
            .thenComparing(entry -> entry.role == Role.PROPOSED)
            .thenComparing(Entry::year));
    audited = audited(baseline, units);
    entries.add(0, baseline);
  }

  static boolean statesRole(String name) {
    return Role.of(Names.words(name)) != Role.UNSTATED;
  }

  private static boolean statesRoleOrYear(String name) {
    return statesRole(name) || Names.year(name) != 0;
  }

  /** Whether a map's layers by this column are rival plans, and not grades or levels. */
  static boolean separatesPlans(String column, String value) {
    return statesRole(column + " " + value)
        || Names.year(value) != 0
        || Names.hasWord(column, "plan|version|map|year");
  }

  /** The baseline first. */
  List<Entry> entries() {
    return entries;
  }

  Entry audited() {
    return audited;
  }

  /** What the names did not settle. */
  List<String> questions() {
    return questions;
  }

  private Entry entry(PlanSource plan, List<PlanSource> plans) {
    List<PlanSource> others = plans.stream().filter(other -> !other.equals(plan)).toList();
    List<String> titles = plan.titles();
    // A column goes by its own name, and a name that every plan has tells nothing.
    boolean byColumn =
        !plan.isFile()
            && others.stream()
                .noneMatch(other -> !other.isFile() && other.titles().get(0).equals(titles.get(0)));
    List<String> telling =
        byColumn
            ? titles.subList(0, 1)
            : titles.stream()
                .filter(title -> !others.stream().allMatch(other -> other.titles().contains(title)))
                .toList();
    List<String> own =
        telling.stream()
            .filter(title -> others.stream().noneMatch(other -> isCalled(other, title)))
            .toList();
    String name =
        Stream.of(
                own.stream().filter(PlanOrder::statesRoleOrYear),
                telling.stream().filter(title -> !plan.isFile() && statesRoleOrYear(title)),
                own.stream(),
                telling.stream(),
                titles.stream())
            .flatMap(Function.identity())
            .findFirst()
            .orElse("");
    Role role =
        telling.stream()
            .map(
                title ->
                    Role.of(
                        Names.words(title).stream()
                            .filter(
                                word ->
                                    !others.stream()
                                        .allMatch(
                                            other ->
                                                Names.words(other.titles().get(0)).contains(word)))
                            .toList()))
            .filter(found -> found != Role.UNSTATED)
            .findFirst()
            .orElse(Role.UNSTATED);
    int year =
        telling.stream().mapToInt(Names::year).filter(found -> found != 0).findFirst().orElse(0);
    return new Entry(plan, freshId(name), role, year);
  }

  private static boolean isCalled(PlanSource plan, String title) {
    return plan.isFile() ? plan.titles().contains(title) : plan.titles().get(0).equals(title);
  }

  private String freshId(String name) {
    Set<String> taken = entries.stream().map(Entry::id).collect(Collectors.toSet());
    String id = PlanIds.safe(name);
    for (int copy = 2; taken.contains(id); copy++) {
      id = PlanIds.safe(name) + "-" + copy;
    }
    return id;
  }

  private List<Entry> with(Role role) {
    return entries.stream().filter(entry -> entry.role == role).toList();
  }

  /** Beside proposals, the latest of the other plans is today's. Without any, the earliest is. */
  private Entry baseline() {
    List<Entry> current = with(Role.CURRENT);
    boolean proposals = !with(Role.PROPOSED).isEmpty();
    if (!current.isEmpty() && current.size() + with(Role.OLD).size() < entries.size()) {
      return settle(current.get(0), current);
    }
    List<Entry> dated =
        with(Role.UNSTATED).stream()
            .filter(entry -> entry.year != 0)
            .sorted(Comparator.comparing(entry -> proposals ? -entry.year : entry.year))
            .toList();
    List<Entry> unproposed = entries.stream().filter(entry -> entry.role != Role.PROPOSED).toList();
    Entry first =
        Stream.of(proposals ? dated : with(Role.OLD), with(Role.OLD), dated, unproposed, entries)
            .flatMap(List::stream)
            .findFirst()
            .orElseThrow();
    List<Entry> possible = unproposed.isEmpty() ? entries : unproposed;
    boolean clear =
        entries.size() == 2
            && (first.role == Role.OLD
                || (dated.size() == 2 && dated.get(0).year != dated.get(1).year));
    return clear ? first : settle(first, possible);
  }

  private Entry settle(Entry baseline, List<Entry> possible) {
    ask(
        "Which plan is today's? \"%s\" was put first, as the baseline. It could also be %s. To change it, move that plan to the top of plans.",
        baseline, possible);
    return baseline;
  }

  /** The last plan that differs from the baseline. */
  private Entry audited(Entry baseline, UnitsGuess units) {
    if (entries.size() < 2) {
      return entries.isEmpty() ? baseline : entries.get(0);
    }
    List<String> today = baseline.plan.districts(units);
    Entry chosen =
        IntStream.range(0, entries.size())
            .mapToObj(back -> entries.get(entries.size() - 1 - back))
            .filter(
                entry ->
                    today.isEmpty()
                        || !IdenticalPlans.divideAlike(today, entry.plan.districts(units)))
            .findFirst()
            .orElse(entries.get(entries.size() - 1));
    ask(
        "Which plan is to be judged? \"%s\" was taken. It could also be %s. To change it, set audit.",
        chosen, chosen.role == Role.PROPOSED ? with(Role.PROPOSED) : entries);
    return chosen;
  }

  private void ask(String question, Entry taken, List<Entry> possible) {
    List<String> others =
        possible.stream().filter(entry -> !entry.equals(taken)).map(Entry::id).toList();
    if (!others.isEmpty()) {
      questions.add(question.formatted(taken.id, StudyText.listed(others)));
    }
  }
}
