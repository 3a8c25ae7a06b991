package org.plumbline.report.page.opening;

import java.util.Locale;
import org.plumbline.report.page.text.Words;

/** What a hearing asks. */
enum Question {
  SEATS,
  CHANGE,
  WORST,
  REMEDY,
  CERTAINTY;

  String wording(Words words) {
    return words.say("opening.question." + name().toLowerCase(Locale.ROOT));
  }
}
