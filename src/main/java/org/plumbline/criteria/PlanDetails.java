package org.plumbline.criteria;

/** A record of figures that only one computed plan has, published as its {@code details}. */
public interface PlanDetails {}
