package org.plumbline.study.settings;

import java.net.URI;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.plumbline.model.Settings;
import org.plumbline.study.keys.StudyKey;

/** Reads the keys under {@code report}. */
final class ReportSettingsReader {
  private ReportSettingsReader() {}

  static Settings.Report read(StudyKey section) {
    return new Settings.Report(
        section.at("value-name").text(),
        section.at("votes-name").text(),
        parsed(
            section.at("currency"),
            ReportSettingsReader::currency,
            "a currency's three-letter code, such as USD"),
        section.at("distances").choice("kilometres", "miles", "kilometers", "km").equals("miles")
            ? Settings.Distances.MILES
            : Settings.Distances.KILOMETRES,
        section.at("publisher").text(),
        parsed(
            section.at("address"),
            ReportSettingsReader::webAddress,
            "a web address, such as https://example.org/audit/"),
        parsed(
            section.at("date"),
            LocalDate::parse,
            "a date written as year-month-day, such as 2027-01-14"),
        section.at("request").text());
  }

  private static <T> Optional<T> parsed(StudyKey key, Function<String, T> parser, String expected) {
    try {
      return key.text().map(parser);
    } catch (IllegalArgumentException | DateTimeParseException malformed) {
      key.reject("\"%s\" is not %s.", key.text().orElse(""), expected);
      return Optional.empty();
    }
  }

  private static String currency(String code) {
    return Currency.getInstance(code.toUpperCase(Locale.ROOT)).getCurrencyCode();
  }

  /** Other schemes are refused, since the address becomes a link. */
  private static URI webAddress(String text) {
    URI address = URI.create(text);
    if (!text.matches("(?i)https?://.*") || address.getAuthority() == null) {
      throw new IllegalArgumentException(text);
    }
    return address;
  }
}
