/** A running weighted mean and spread (West's update) that neither overflows nor underflows in its squares. */
export class Moments {
  count = 0;
  mean = 0;
  least = Infinity;
  greatest = -Infinity;
  private weight = 0;
  private squaredWeight = 0;
  /** Squared deviations are summed in units of the largest deviation so far. */
  private unit = 0;
  private squares = 0;

  add(value: number, weight = 1): void {
    const earlier = this.weight;
    this.count++;
    this.weight += weight;
    this.squaredWeight += weight * weight;
    if (value < this.least) this.least = value;
    if (value > this.greatest) this.greatest = value;
    if (earlier === 0) {
      this.mean = value;
      return;
    }
    const deviation = value - this.mean;
    if (deviation === 0) return;
    const size = Math.abs(deviation);
    if (size > this.unit) {
      this.squares *= (this.unit / size) ** 2;
      this.unit = size;
    }
    const share = weight / this.weight;
    const scaled = deviation / this.unit;
    this.mean += deviation * share;
    this.squares += scaled * scaled * share * earlier;
  }

  /** The mean's standard error times √count. With equal weights, the sample standard deviation. */
  get spread(): number {
    if (this.count < 2) return 0;
    const unevenness = (this.count * this.squaredWeight) / (this.weight * this.weight);
    const variance = ((this.squares / this.weight) * this.count) / (this.count - 1);
    return this.unit * Math.sqrt(variance * unevenness);
  }
}
