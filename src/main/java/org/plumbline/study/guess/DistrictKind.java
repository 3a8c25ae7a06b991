package org.plumbline.study.guess;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Tells from names which kind of district a plan has. Plans of different kinds are not compared.
 */
final class DistrictKind {
  /** Areas that come in the same files as districts, but that nobody redraws. */
  private static final List<String> AREAS =
      List.of("vtds?|precincts?", "incplace|places?|placefp|cdp|cousub|mcd", "aiannh(ce)?");

  /** For each kind, a pattern for the words that name it. */
  private static final List<String> KINDS =
      Stream.concat(
              Stream.of(
                  "cd(fp)?|cong|congress(ional)?",
                  "sldu(st)?|sen(d|dist|ate)?",
                  "sldl(st)?|hd|hdist|house|assembly",
                  "council|wards?",
                  "sdelm|elsd",
                  "sdsec|scsd",
                  "sduni|unsd",
                  "es|elem|elementary|primary",
                  "ms|middle",
                  "hs|high"),
              AREAS.stream())
          .toList();

  private DistrictKind() {}

  /** The kind in the first of these names that has one; the empty string if none has. */
  static String of(List<String> names) {
    return names.stream()
        .flatMap(name -> KINDS.stream().filter(kind -> Names.hasWord(name, kind)))
        .findFirst()
        .orElse("");
  }

  /** The level that most of these schools' names state; the empty string if there is none. */
  static String ofSchools(Set<String> labels) {
    List<String> kinds = labels.stream().map(label -> of(List.of(label))).toList();
    return KINDS.stream()
        .filter(kind -> 2 * kinds.stream().filter(kind::equals).count() > labels.size())
        .findFirst()
        .orElse("");
  }

  static boolean isRedrawn(String kind) {
    return !AREAS.contains(kind);
  }
}
