package org.plumbline.report.page;

import java.util.List;
import org.plumbline.report.page.block.Block;

/**
 * What one complaint's page says. It must make sense to someone who has nothing else.
 *
 * @param unstated says that the publisher or the date is not given; empty if both are
 * @param grounds its CSS class, and the end of its keys
 */
public record ComplaintPage(
    String title,
    String study,
    Imprint imprint,
    String unstated,
    String grounds,
    String claim,
    List<Block> standard,
    List<Block> evidence,
    List<Block> comparison,
    List<Block> remedy,
    List<Block> limits,
    List<Block> recheck) {}
