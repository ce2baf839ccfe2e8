// The one rule for shares. Proofs get more as the heuristic stalls, and most of that goes to the one that expects to
// end first.
import { RACE } from './tuning.js';

/**
 * A `heuristic` looks for sets, and a `proof` works towards the bound. A `named-proof` was asked for by the caller, so
 * it goes on even if it seems out of reach. A `fixed` one keeps its share whatever happens.
 */
export type Role = 'heuristic' | 'proof' | 'named-proof' | 'fixed';

/** What the rule knows of one method. */
export interface Claim {
  readonly role: Role;
  readonly firstShare: number;
  /** The work that it has been charged, and its guess at that of the whole proof, if it makes one. */
  readonly charged: number;
  readonly forecast?: number;
  readonly promising: boolean;
  /** Whether its bound is still falling, proof or not. */
  readonly isBounding: boolean;
  /** Whether it left its last turn unused, typically because it waits for another thread. */
  readonly isIdle: boolean;
  /** Whether it takes the bound to be the optimum, and the heuristic to be the likeliest way to meet it. */
  readonly lacksOnlySet: boolean;
}

/** `staleness` is the heuristic's work over what it was at its last real gain, from 1. */
export function sharesOf(claims: readonly Claim[], staleness: number, workLeft: number): number[] {
  const busy = claims.filter((claim) => isProof(claim) && !claim.isIdle);
  const soonest = Math.min(...busy.map(({ forecast = Infinity }) => forecast));
  const lacksOnlySet = claims.some((claim) => claim.lacksOnlySet);
  const mostPressure = Math.min(Math.max(workLeft / RACE.heuristicWork, 1), RACE.mostPressure);

  function claimed({ role, firstShare, charged, forecast = 0, promising, isBounding }: Claim): number {
    const reach = charged + 2 * workLeft;
    const isOnCourse = charged > RACE.evidenceWork && forecast > 0 && forecast < reach;
    const pressure = isOnCourse
      ? RACE.mostPressure
      : Math.min(staleness ** 2, role === 'proof' ? mostPressure : RACE.mostPressure);
    const share = Math.min(firstShare * pressure, RACE.mostPressure);
    if (role === 'named-proof') return share * against(soonest, forecast);
    const chance = promising && (isOnCourse || !lacksOnlySet) ? against(Math.min(soonest, reach), forecast) : 0;
    return Math.max(share * chance, RACE.leastFactor * (isBounding ? pressure : 1));
  }

  // One proof is enough, so those under way together get no more than the strongest claims.
  const rivals = busy.filter(({ charged }) => charged > 0);
  const shares = rivals.map(claimed);
  const scale = Math.max(...shares) / shares.reduce((sum, share) => sum + share, 0);
  return claims.map((claim) =>
    isProof(claim) ? claimed(claim) * (rivals.includes(claim) ? scale : 1) : claim.firstShare,
  );
}

export function isProof({ role }: Claim): boolean {
  return role === 'proof' || role === 'named-proof';
}

/** Forecasts are rough, so one that is beyond the mark costs only the root of the factor. */
function against(mark: number, forecast: number): number {
  return forecast > mark ? Math.max(Math.sqrt(mark / forecast), RACE.leastFactor) : 1;
}
