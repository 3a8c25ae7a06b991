package org.plumbline.model;

/** Marks a record of unit-level figures that the map draws but {@code audit.json} leaves out. */
public interface Unpublished {}
