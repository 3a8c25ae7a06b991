package org.plumbline.criteria;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The figure on which a complaint rests, and how to take it again under another plan or setting.
 *
 * @param margin the difference within which two plans' figures are the same
 * @param harm to each person affected, from 0 to 1
 * @param measure the figure for the same people; empty for a plan that does not have it
 * @param stands whether those people would have the same grounds
 */
public record ComplaintBasis(
    ComplaintFigure figure,
    boolean lowerIsBetter,
    double margin,
    double harm,
    Function<ComparedPlan, Optional<Double>> measure,
    Predicate<ComparedPlan> stands) {}
