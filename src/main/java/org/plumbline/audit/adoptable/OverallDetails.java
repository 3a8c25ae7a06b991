package org.plumbline.audit.adoptable;

import java.util.Map;
import org.plumbline.criteria.PlanDetails;

/**
 * What {@code better-overall} does for each criterion that it improves.
 *
 * @param gainShares by criterion id, its gain as a share of what that criterion's own plan gains
 */
public record OverallDetails(Map<String, Double> gainShares) implements PlanDetails {}
