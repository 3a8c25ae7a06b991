package org.plumbline.criteria.proportionality;

import java.util.List;
import org.plumbline.seating.MoveChain;

/**
 * A compromise between two seatings: a subset of the chains of moves that turn one into the other.
 * Procaccia, Robinson and Tucker-Foltz call choosing it "cake frosting".
 *
 * @param selected the chains whose moves are made
 * @param cuts how often a chain was split. Each cut can put one person above a site's seats, and
 *     cost a group one seat's value.
 */
record FractionalDivision(List<MoveChain> selected, int cuts) {}
