package org.plumbline.measures;

import java.util.Map;

/**
 * Each group's dissimilarity from everyone else and its isolation, and Theil's H over all groups.
 */
public record Segregation(
    Map<String, Double> dissimilarity, Map<String, Double> isolation, double theilH) {}
