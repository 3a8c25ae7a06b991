package org.plumbline.study.plans;

import java.util.regex.Pattern;

/** Recognises the cells by which a plan says that a unit is in no district. */
final class NoDistrict {
  /** The Census Bureau's code for ground in no district. */
  static final String CODE = "ZZ";

  private static final Pattern CENSUS = Pattern.compile("\\d*ZZ+|zz+|(?i:(.* )?not defined(,.*)?)");

  /** Words, dashes, negative codes, and the Census Bureau's codes for no school district. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "NA|NaN|nan|[-–—?.]+|-(1|9+)([.,]0+)?|\\d{0,2}9999[78]|99999"
              + "|(?i:[(<\\[]?(#?n/a|n\\.a\\.|null|none|blank|undefined|unknown|unzoned|tbd"
              + "|(un|not)[ _-]?(assigned|allocated)|no[ _-](district|zone|school|assignment|data))[)>\\]]?)");

  private NoDistrict() {}

  /** Whether the Census Bureau marks ground in no district so. No site can have such an id. */
  static boolean isCensusMark(String cell) {
    return CENSUS.matcher(cell).matches();
  }

  /** Whether the cell means no district, unless it is the id of something. */
  static boolean isPlaceholder(String cell) {
    return PLACEHOLDER.matcher(cell).matches();
  }
}
