import { type Graph, hasEqualWeights } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import type { ReducerRule } from './reducer.js';
import type { Rule } from './rule.js';
import { basicSingleEdge } from './rules/basic-single-edge.js';
import { bipartiteCriticalSet, criticalSet, smallCriticalSet } from './rules/critical-set.js';
import { cutVertex } from './rules/cut-vertex.js';
import { degreeOne } from './rules/degree-one.js';
import { desk } from './rules/desk.js';
import { domination, extendedDomination } from './rules/domination.js';
import { extendedSingleEdge } from './rules/extended-single-edge.js';
import { generalizedFolding, neighborhoodFolding } from './rules/folding.js';
import { funnel } from './rules/funnel.js';
import { heavySet } from './rules/heavy-set.js';
import { heavyVertex } from './rules/heavy-vertex.js';
import { neighborRemoval } from './rules/neighbor-removal.js';
import { neighborhoodRemoval } from './rules/neighborhood-removal.js';
import { simplicialTransfer } from './rules/simplicial-transfer.js';
import { simplicial } from './rules/simplicial.js';
import { triangle } from './rules/triangle.js';
import { degreeThreeTwin, extendedTwin, twin } from './rules/twin.js';
import { unconfined, unconfinedDiamond } from './rules/unconfined.js';
import { degreeTwoFold, vShapeLightest, vShapeMiddle } from './rules/v-shape.js';
import { blowUp } from './struction/blow-up.js';
import { ExtendedStruction, extendedStruction, plateauStruction } from './struction/extended.js';
import {
  extendedReducedStruction,
  modifiedStruction,
  OriginalStruction,
  originalStruction,
} from './struction/layered.js';
import { TUNING } from './tuning.js';

const SINGLE_RULES = [
  neighborhoodRemoval,
  degreeOne,
  triangle,
  degreeTwoFold,
  vShapeMiddle,
  vShapeLightest,
  basicSingleEdge,
  extendedSingleEdge,
  simplicial,
  simplicialTransfer,
  domination,
  extendedDomination,
  twin,
  degreeThreeTwin,
  extendedTwin,
  funnel,
  desk,
  unconfined,
  unconfinedDiamond,
  neighborhoodFolding,
  generalizedFolding,
  heavyVertex,
  neighborRemoval,
  heavySet,
  cutVertex,
  criticalSet,
  smallCriticalSet,
  bipartiteCriticalSet,
  originalStruction,
  modifiedStruction,
  extendedStruction,
  extendedReducedStruction,
  plateauStruction,
];

const LOW_DEGREE = [neighborhoodRemoval, degreeOne, triangle, degreeTwoFold];
/** A trial must not sweep the whole graph. */
const nearby = (rule: Rule): Rule => (rule.reach === 'distant' ? { ...rule, reach: 'local' } : rule);
/** A struction leaves a clique of nested neighbourhoods. Unless extended domination thins it, the next ones stall. */
const WEIGHTED_TRIAL = [...LOW_DEGREE, basicSingleEdge, extendedStruction, extendedDomination].map(nearby);
const UNWEIGHTED_TRIAL = [...LOW_DEGREE, domination, funnel, originalStruction].map(nearby);

const CATALOG = new Map<string, readonly Rule[]>([
  ...SINGLE_RULES.map((rule) => [rule.name, [rule]] as const),
  ...[
    blowUp('blow-up-fast', ExtendedStruction, WEIGHTED_TRIAL, TUNING.fastBlowUp),
    blowUp('blow-up-strong', ExtendedStruction, WEIGHTED_TRIAL, TUNING.strongBlowUp),
    blowUp('unweighted-blow-up-fast', OriginalStruction, UNWEIGHTED_TRIAL, TUNING.fastBlowUp),
    blowUp('unweighted-blow-up-strong', OriginalStruction, UNWEIGHTED_TRIAL, TUNING.strongBlowUp),
  ].map((stages) => [stages[0].name, stages] as const),
]);

export const RULE_NAMES: readonly string[] = [...CATALOG.keys()];

/** The built-in rules of these names, in this order. Rule objects pass through. */
export function resolveRules(rules: readonly (string | ReducerRule)[]): ReducerRule[] {
  return rules.flatMap((rule) => {
    const found = typeof rule === 'string' ? CATALOG.get(rule) : [rule];
    if (!found) throw new RangeError(`Unknown rule "${rule as string}". The rules are ${RULE_NAMES.join(', ')}`);
    return found;
  });
}

export type Preset = 'fast' | 'full' | 'strong';

const START = LOW_DEGREE.map((rule) => rule.name);
const WEIGHTED_FAST = [...START, 'v-shape-middle', 'basic-single-edge', 'simplicial-transfer', 'twin', 'funnel'];
const WEIGHTED_FULL = [
  ...WEIGHTED_FAST,
  'cwis-if-bipartite',
  'extended-struction',
  'unconfined',
  'neighbor-removal',
  'cut-vertex',
  'extended-domination',
];
const UNWEIGHTED_FAST = [...START, 'domination', 'degree-three-twin', 'funnel', 'desk'];
const UNWEIGHTED_FULL = [
  ...UNWEIGHTED_FAST,
  'unconfined-diamond',
  'cwis-if-bipartite',
  'cwis-if-small',
  'original-struction',
];

// With weights, blow-up takes what a flow would in less time, so in `full` the flow waits until that has stalled.
const PRESETS: Record<Preset, { weighted: string[]; unweighted: string[] }> = {
  fast: { weighted: WEIGHTED_FAST, unweighted: UNWEIGHTED_FAST },
  full: {
    weighted: [...WEIGHTED_FULL, 'blow-up-fast', 'cwis-if-small'],
    unweighted: [...UNWEIGHTED_FULL, 'unweighted-blow-up-fast'],
  },
  strong: {
    weighted: [...WEIGHTED_FULL, 'cwis-if-small', 'cwis', 'blow-up-strong'],
    unweighted: [...UNWEIGHTED_FULL, 'cwis', 'unweighted-blow-up-strong'],
  },
};

/** The names of a preset's rules for this graph: if its weights are all equal, rules that keep them so. */
export function presetRules(preset: Preset, graph: Graph, options: { keepEqual?: boolean } = {}): string[] {
  refuseUnknownOptions(options, ['keepEqual']);
  const { keepEqual = true } = options;
  if (!Object.hasOwn(PRESETS, preset)) throw new RangeError(`Unknown preset "${preset}". Use fast, full or strong`);
  return [...PRESETS[preset][keepEqual && hasEqualWeights(graph) ? 'unweighted' : 'weighted']];
}
