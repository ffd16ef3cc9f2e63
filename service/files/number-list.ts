/** A list of numbers that grows outside the JavaScript heap. */
export class NumberList {
  private buffer = new Float64Array(16);
  length = 0;

  push(value: number): void {
    if (this.length === this.buffer.length) {
      const larger = new Float64Array(2 * this.length);
      larger.set(this.buffer);
      this.buffer = larger;
    }
    this.buffer[this.length++] = value;
  }

  at(index: number): number {
    return this.buffer[index];
  }

  /** `index` may be one past the end. */
  set(index: number, value: number): void {
    if (index === this.length) this.push(value);
    else this.buffer[index] = value;
  }

  toArray(): Float64Array {
    return this.buffer.slice(0, this.length);
  }
}
