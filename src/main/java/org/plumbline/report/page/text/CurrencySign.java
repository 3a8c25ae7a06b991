package org.plumbline.report.page.text;

import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.util.Currency;
import java.util.Locale;
import org.plumbline.model.Study;

/** What a language writes before and after a sum of money. */
public record CurrencySign(String prefix, String suffix) {
  static final CurrencySign NONE = new CurrencySign("", "");

  /** Nothing, when the study names no currency. */
  public static CurrencySign of(Study study, Locale language) {
    return study.settings().report().currency().map(code -> of(code, language)).orElse(NONE);
  }

  static CurrencySign of(String code, Locale language) {
    Locale wording = language.equals(Locale.ROOT) ? Locale.ENGLISH : language;
    DecimalFormat format = (DecimalFormat) NumberFormat.getCurrencyInstance(wording);
    format.setCurrency(Currency.getInstance(code));
    return new CurrencySign(
        format.getPositivePrefix().replaceFirst("(\\p{L})$", "$1\u00a0"),
        format.getPositiveSuffix());
  }

  /** A minus stays in front. */
  String around(String digits) {
    return digits.startsWith(Numbers.MINUS)
        ? Numbers.MINUS + around(digits.substring(Numbers.MINUS.length()))
        : prefix + digits + suffix;
  }
}
