package org.plumbline.measures;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One district's figures under one plan. A map is empty where the study has no such counts.
 *
 * @param sizeDeviation signed: positive when the district is larger than the mean
 */
public record DistrictMeasures(
    String id,
    String name,
    int units,
    double people,
    double sizeDeviation,
    Map<String, Double> groups,
    Map<String, Double> votes,
    Optional<String> winner,
    OptionalDouble capacity,
    OptionalDouble value,
    OptionalDouble fundingPerPerson,
    OptionalDouble meanTravel,
    OptionalInt pieces,
    OptionalDouble polsbyPopper,
    OptionalDouble reock,
    OptionalDouble convexHull) {}
