package org.plumbline.measures;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The plan's seats against a later year's people.
 *
 * @param people by the id of each district
 * @param use people over capacity, by the id of each site that has seats
 */
public record Forecast(
    OptionalDouble overflow,
    OptionalInt inBand,
    Map<String, Double> people,
    Map<String, Double> use) {}
