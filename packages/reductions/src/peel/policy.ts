/** Which vertex goes when no rule applies: the one of largest degree, least weight, or largest w(N(v)) - w(v). */
export type PeelPolicy = 'degree' | 'weight' | 'hybrid';

export const POLICIES: readonly PeelPolicy[] = ['degree', 'weight', 'hybrid'];

export function checkPolicy(policy: PeelPolicy = 'hybrid'): PeelPolicy {
  if (!POLICIES.includes(policy)) throw new RangeError(`Unknown peeling policy "${policy}"`);
  return policy;
}
