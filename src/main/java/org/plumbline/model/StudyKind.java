package org.plumbline.model;

import java.util.Locale;

/** What the districts are for. It sets the report's nouns and some defaults. */
public enum StudyKind {
  SCHOOLS,
  FUNDING,
  ELECTIONS;

  /** Its name in the study file, and in the keys of its wording. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
