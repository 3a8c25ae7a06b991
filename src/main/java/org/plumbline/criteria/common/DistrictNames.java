package org.plumbline.criteria.common;

import org.plumbline.model.Message;
import org.plumbline.model.Site;

/** A district's name as it should stand in a sentence. */
public final class DistrictNames {
  private DistrictNames() {}

  /** A bare number would read as a figure, so it is called a district. */
  public static Message of(Site site) {
    boolean isWord = site.name().codePoints().anyMatch(Character::isLetter);
    return Message.of(isWord ? "search.district.named" : "search.district.numbered", site.name());
  }
}
