package org.plumbline.verify.complaints;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.plumbline.verify.plans.Headline;

/**
 * What a complaint rests on.
 *
 * @param harm to each person affected
 * @param figure the headline figure under the published plan with an id; NaN where it has none
 * @param stands whether the complaint stands under the published plan with an id
 */
record ComplaintBasis(
    Headline headline, double harm, ToDoubleFunction<String> figure, Predicate<String> stands) {}
