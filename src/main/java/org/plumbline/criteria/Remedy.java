package org.plumbline.criteria;

import org.plumbline.model.Assignment;

/** An adoptable plan, with the finding on it of the criterion that may cite it. */
public record Remedy(String planId, Assignment assignment, Finding finding) {}
