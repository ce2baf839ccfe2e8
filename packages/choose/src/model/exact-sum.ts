/** A running sum without rounding error, as parts that do not overlap (Shewchuk). Adding and removing 1e30 loses nothing. */
export class ExactSum {
  /** In ascending magnitude. */
  private readonly parts: number[] = [];

  get value(): number {
    return this.parts.reduceRight((sum, part) => sum + part, 0);
  }

  add(term: number): void {
    const { parts } = this;
    let kept = 0;
    let carried = term;
    for (const part of parts) {
      const sum = carried + part;
      const error = Math.abs(carried) < Math.abs(part) ? carried - (sum - part) : part - (sum - carried);
      if (error !== 0) parts[kept++] = error;
      carried = sum;
    }
    parts[kept++] = carried;
    parts.length = kept;
  }
}
