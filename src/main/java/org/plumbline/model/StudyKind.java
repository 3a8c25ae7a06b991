package org.plumbline.model;

/** What the districts are for. It sets the report's nouns and some defaults. */
public enum StudyKind {
  SCHOOLS,
  FUNDING,
  ELECTIONS
}
