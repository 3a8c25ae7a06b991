package org.plumbline.study;

import java.util.Optional;
import org.plumbline.model.Travel;

/** Reads how far units are from sites. */
record TravelReader(Reading reading, UnitRows rows) {
  Optional<Travel> table(Districts districts) {
    return reading.root().at("travel").at("table").isGiven()
        ? reading.findings().attempt(new TravelTableReader(reading, rows, districts.names())::read)
        : Optional.empty();
  }
}
