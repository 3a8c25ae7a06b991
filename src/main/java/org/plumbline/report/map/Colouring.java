package org.plumbline.report.map;

import java.util.Locale;

/** What a map's colours stand for. */
public enum Colouring {
  DISTRICT,
  /** One group's share of the people. */
  GROUP,
  /** The first party's share of the votes for the first two. */
  VOTES,
  VALUE,
  FUNDING,
  TRAVEL,
  UNHAPPY,
  /** The strongest group of one side's unhappy people that includes the unit. */
  STRONGEST;

  /** Its name in an address, and in the keys of its wording. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name in an address, when it is about one group or side. */
  String key(String subject) {
    return key() + ":" + subject;
  }
}
