package org.plumbline.report.page.yardstick;

import java.util.List;
import org.plumbline.report.page.block.Block;

/**
 * The text and charts that are particular to one yardstick.
 *
 * @param findings for every reader
 * @param working for an expert, folded away
 */
public record YardstickDescription(List<Block> findings, List<Block> working) {
  static final YardstickDescription NONE = new YardstickDescription(List.of(), List.of());
}
