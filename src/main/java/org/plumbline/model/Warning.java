package org.plumbline.model;

/**
 * A flaw in the data that weakens the result, under a stable code such as {@code unassigned-units}.
 */
public record Warning(String code, Message message) {}
