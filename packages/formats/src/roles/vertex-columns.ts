import { completeWeights, type ListedContent } from '../content.js';
import type { Reading } from '../reading.js';
import { type Column, Columns, type Role } from './columns.js';

type Name = 'vertexWeight' | 'supply' | 'demand';

const WORTH = /weight|profit|prize|revenue|benefit|reward|utility|cost/i;

function rolesFor({ options: { purpose } }: Reading): Partial<Record<Name, Role>> {
  if (purpose === 'min-cost') return { supply: { kinds: ['supply'] }, demand: { kinds: ['demand'] } };
  return purpose ? {} : { vertexWeight: { kinds: ['weight'], option: 'weightAttribute' } };
}

/** Gives the attributes of vertices their roles, and stops at one that could change the answer and has none. */
export class VertexColumns extends Columns<Name> {
  constructor(reading: Reading) {
    super(reading, rolesFor(reading));
  }

  /** The column `used` has named the vertices. */
  finish(n: number, used?: string): Pick<ListedContent, 'vertexWeights' | 'supplies' | 'vertexColumns'> {
    const { reading } = this;
    const [weight, supply, demand] = (['vertexWeight', 'supply', 'demand'] as const).map((role) => this.choose(role));
    const weights =
      weight || reading.options.purpose
        ? []
        : this.unaccounted(({ name, hasAmounts }) => hasAmounts && WORTH.test(name));
    if (weights.length > 0) this.ask(weights, 'but no plain "weight" for its vertices', 'weightAttribute');
    const limits = this.unaccounted(
      ({ kind, name }) => reading.wantsCapacities && (/capacity|lower/.test(kind) || /capacity|throughput/i.test(name)),
    );
    if (limits.length > 0) this.ask(limits, 'a limit on vertices, which a flow does not respect', 'ignoreColumns');

    reading.account.vertexWeights = weight?.name;
    // NetworkX gives demands, which are supplies with the other sign.
    const supplyOf = (v: number): number => (supply?.values?.[v] || 0) - (demand?.values?.[v] || 0);
    return {
      vertexWeights: weight && completeWeights(weight.upTo(n).subarray(0, n), reading),
      supplies: (supply ?? demand) && Float64Array.from({ length: n }, (_, v) => supplyOf(v)),
      vertexColumns: this.close(n, used),
    };
  }

  protected mayKeep({ role }: Column): boolean {
    return role === undefined;
  }
}
