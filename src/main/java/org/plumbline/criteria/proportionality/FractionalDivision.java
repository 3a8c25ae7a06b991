package org.plumbline.criteria.proportionality;

import java.util.List;
import org.plumbline.seating.MoveChain;

/**
 * A compromise between two seatings. The cake is the chains that turn one into the other, and the
 * frosted chains are those that are made.
 *
 * @param cuts each can put one person above a site's seats, and cost a group one seat's value
 */
record FractionalDivision(List<MoveChain> frosted, int cuts) {}
