/** The required items cannot all be chosen. */
export class OverfullError extends RangeError {
  override readonly name = 'OverfullError';

  constructor(
    /** The resource that they overfill; -1 if they are a pair, or one item that is also forbidden. */
    readonly resource: number,
    /** Those that take it at one moment, ascending. */
    readonly items: number[],
  ) {
    const named = items.slice(0, 10).join(', ') + (items.length > 10 ? ', …' : '');
    super(
      resource >= 0
        ? `The required items ${named} need more of resource ${resource} than there is`
        : items.length > 1
          ? `The required items ${named} are a pair that conflicts`
          : `Item ${named} is both required and forbidden`,
    );
  }
}
