package org.plumbline.study.geography;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plumbline.study.input.Diagnostics;
import org.plumbline.study.keys.StudyKey;

/** Reads {@code map.tiles}, and accepts only an address from which the report can load tiles. */
final class TileAddress {
  /** What a page's security policy can allow: one host, or every subdomain of one. */
  private static final Pattern USABLE =
      Pattern.compile(
          "https?://(\\{s}\\.)?[A-Za-z0-9.-]+(:\\d+)?/([^\\s\"'<>;{}]|\\{([srzxy]|-y)})*");

  /** A choice of servers: Leaflet's within a host's name, or that of OpenLayers or JOSM. */
  private static final Pattern SERVERS =
      Pattern.compile(
          "(?<=://[^/]{1,253})\\{s}|(?<=://)\\{s}(?!\\.)|\\{(\\w)-\\w}|\\{switch:(\\w+)[\\w,]*}");

  private TileAddress() {}

  static Optional<String> read(StudyKey key, Diagnostics diagnostics) {
    Optional<String> address = key.text().map(written -> ofOneServer(written, diagnostics));
    if (address.isPresent() && !isUsable(address.get())) {
      key.reject(
          "give a web address with {z}, {x} and {y} in it, inside quotes. Write out anything else in braces, such as a key.");
    }
    return address;
  }

  private static boolean isUsable(String address) {
    return USABLE.matcher(address).matches()
        && Stream.of("{z}", "{x}", "y}").allMatch(address::contains);
  }

  /** Leaflet's servers are a, b and c. */
  private static String ofOneServer(String address, Diagnostics diagnostics) {
    Matcher choice = SERVERS.matcher(address);
    if (!choice.find()) {
      return address;
    }
    String first =
        Stream.of(choice.group(1), choice.group(2))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse("a");
    String one = address.replace(choice.group(), first);
    diagnostics.warn(
        "tiles-one-server", choice.group(), one.replaceFirst("^\\w+://([^/]*).*", "$1"));
    return one;
  }
}
