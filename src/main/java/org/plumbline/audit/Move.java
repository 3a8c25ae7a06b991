package org.plumbline.audit;

/** A unit that an adoptable plan moves, and the districts that it moves between, all by index. */
public record Move(int unit, int from, int to) {}
