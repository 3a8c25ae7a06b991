package org.plumbline.geo;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.Proj4jException;

/**
 * The definitions of EPSG and Esri codes. They are Proj4J's, but for those that it places elsewhere
 * than PROJ does, which {@code crs/corrections.properties} defines again or withdraws.
 */
final class CrsCodes {
  private static final Properties CORRECTIONS = corrections();

  private CrsCodes() {}

  /** PROJ parameters or well-known text; empty if the code is not known. */
  static Optional<String> definition(String code) {
    String corrected = CORRECTIONS.getProperty(code);
    if (corrected != null) {
      return Optional.of(corrected).filter(text -> !text.isEmpty());
    }
    String name =
        code.equals("102100") || code.equals("900913")
            ? "EPSG:3857"
            : (code.length() == 6 ? "ESRI:" : "EPSG:") + code;
    try {
      return Optional.of(new CRSFactory().createFromName(name).getParameterString());
    } catch (Proj4jException | IllegalStateException unknown) {
      return Optional.empty();
    }
  }

  private static Properties corrections() {
    try (InputStream in = CrsCodes.class.getResourceAsStream("/crs/corrections.properties")) {
      Properties corrections = new Properties();
      corrections.load(Objects.requireNonNull(in));
      return corrections;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
