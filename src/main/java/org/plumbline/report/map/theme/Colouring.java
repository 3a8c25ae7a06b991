package org.plumbline.report.map.theme;

import java.util.Locale;

/** What a map's colours stand for, when they do more than tell districts apart. */
public enum Colouring {

  /** One group's share of the people. */
  GROUP,
  /** The first party's share of the votes for the first two. */
  VOTES,
  VALUE,
  FUNDING,
  TRAVEL,
  UNHAPPY,
  /** The strength of one side's strongest candidate district that includes the unit. */
  STRONGEST,
  /** The share of the other given plans that place the unit otherwise. Needs three given plans. */
  DISPUTED;

  /** Its name in an address, and in the keys of its wording. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name in an address, when it is about one group or side. */
  public String key(String subject) {
    return key() + ":" + subject;
  }
}
