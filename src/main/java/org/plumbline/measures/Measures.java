package org.plumbline.measures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.plumbline.model.Message;

/**
 * A plan's companion measures. One that does not apply is absent.
 *
 * @param sizeDeviation the largest deviation of a district's people from the mean, as a share of it
 * @param polsbyPopper the mean over districts, as are {@code reock} and {@code convexHull}
 * @param overflow people above stated capacity, summed over sites
 * @param enrolledOverflow the same by the sites' own enrolments, which no plan changes
 * @param inBand the number of sites whose use is within {@code sites.band}
 * @param walkers people whose unit is in the walk zone of the site that they are sent to
 * @param splits by the name in {@code units.regions}
 * @param partisan written into {@code audit.json} beside the other measures
 * @param unmeasured why each absent figure of shape is absent, by the figure's name in JSON
 */
public record Measures(
    int districts,
    double people,
    OptionalInt pieces,
    OptionalInt cutEdges,
    double sizeDeviation,
    OptionalDouble polsbyPopper,
    OptionalDouble reock,
    OptionalDouble convexHull,
    OptionalDouble meanTravel,
    OptionalDouble reach,
    OptionalDouble overflow,
    OptionalDouble enrolledOverflow,
    OptionalInt inBand,
    Map<String, Forecast> forecasts,
    OptionalDouble walkers,
    Map<String, Splits> splits,
    Optional<Partisan> partisan,
    Optional<Segregation> segregation,
    Map<String, TravelSpread> travelByGroup,
    List<DistrictMeasures> byDistrict,
    Map<String, Message> unmeasured) {}
