package org.plumbline.search;

/** A linear row: the weights of the units that are away from home sum to at most the cap. */
public record MovedWeightCap(UnitWeights weights, double cap) {}
