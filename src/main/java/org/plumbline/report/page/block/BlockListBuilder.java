package org.plumbline.report.page.block;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.report.page.text.Words;

/** Gathers a run of blocks, wording its sentences from their keys. */
public final class BlockListBuilder {
  private final Words words;
  private final List<Block> blocks = new ArrayList<>();

  public BlockListBuilder(Words words) {
    this.words = words;
  }

  public BlockListBuilder text(String key, Object... arguments) {
    return add(Block.text(words.say(key, arguments)));
  }

  public BlockListBuilder note(String key, Object... arguments) {
    return add(Block.note(words.say(key, arguments)));
  }

  public BlockListBuilder caution(String key, Object... arguments) {
    return add(Block.caution(words.say(key, arguments)));
  }

  public BlockListBuilder heading(String key) {
    return add(new Block.Heading(words.say(key)));
  }

  public BlockListBuilder add(Block block) {
    blocks.add(block);
    return this;
  }

  public BlockListBuilder addAll(List<? extends Block> more) {
    blocks.addAll(more);
    return this;
  }

  /** Like each method below, adds nothing when it is given nothing. */
  public BlockListBuilder bullets(List<String> items) {
    return items.isEmpty() ? this : add(new Block.Bullets(items.stream().map(Cell::of).toList()));
  }

  public BlockListBuilder links(List<Cell> links) {
    return links.isEmpty() ? this : add(new Block.Links(links));
  }

  public BlockListBuilder beside(List<? extends Block> neighbours) {
    return neighbours.isEmpty() ? this : add(new Block.Beside(List.copyOf(neighbours)));
  }

  /** Sets two runs side by side, or one by itself if the other is empty. */
  public BlockListBuilder columns(List<? extends Block> left, List<? extends Block> right) {
    return left.isEmpty() || right.isEmpty()
        ? addAll(left).addAll(right)
        : beside(List.of(new Block.Stack(List.copyOf(left)), new Block.Stack(List.copyOf(right))));
  }

  public BlockListBuilder fold(String summary, List<? extends Block> hidden) {
    return hidden.isEmpty() ? this : add(new Block.Fold(summary, List.copyOf(hidden)));
  }

  public List<Block> blocks() {
    return List.copyOf(blocks);
  }
}
