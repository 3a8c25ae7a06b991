/** @typedef {[left: number, top: number, right: number, bottom: number]} Box */

/** The bounding boxes of many items, in parallel arrays. */
export class Boxes {
  /** @param {number} count */
  constructor(count) {
    this.count = count;
    this.left = new Int32Array(count).fill(2 ** 30);
    this.top = new Int32Array(count).fill(2 ** 30);
    this.right = new Int32Array(count).fill(-(2 ** 30));
    this.bottom = new Int32Array(count).fill(-(2 ** 30));
  }

  /**
   * @param {number} item
   * @param {number} x
   * @param {number} y
   */
  include(item, x, y) {
    if (x < this.left[item]) this.left[item] = x;
    if (x > this.right[item]) this.right[item] = x;
    if (y < this.top[item]) this.top[item] = y;
    if (y > this.bottom[item]) this.bottom[item] = y;
  }

  /** @param {(item: number) => boolean} test */
  where(test) {
    const items = [];
    for (let item = 0; item < this.count; item++) if (test(item)) items.push(item);
    return items;
  }

  /** @param {Box} box */
  touching([left, top, right, bottom]) {
    return this.where(
      (i) =>
        this.left[i] <= right &&
        this.right[i] >= left &&
        this.top[i] <= bottom &&
        this.bottom[i] >= top,
    );
  }

  /**
   * @param {Iterable<number>} items
   * @returns {Box}
   */
  around(items) {
    const all = new Boxes(1);
    for (const item of items) {
      all.include(0, this.left[item], this.top[item]);
      all.include(0, this.right[item], this.bottom[item]);
    }
    return [all.left[0], all.top[0], all.right[0], all.bottom[0]];
  }
}
