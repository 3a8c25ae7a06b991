package org.plumbline.report.page.section;

import java.util.List;
import org.plumbline.report.page.block.Block;

/** A part of the report, under the anchor {@code id}. One with no blocks is left out. */
public record Section(String id, List<Block> blocks) {}
