package org.plumbline.model;

/** A plan that the study gives. */
public record Plan(String id, String title, Assignment assignment) {}
