import { library } from '../../tooling/config/tsup.js';

/** Every property name that a user passes or reads. test/bundle.test.ts checks the list against the built package. */
const publicNames = `
  nodeCount arcCount expectedArcs reset addNode addArc addEdge build solve setCapacity solveAgain
  from to capacity reverseCapacity arcs undirected source sink algorithm shouldStop dinitz tidal
  status value stats arcsScanned phases augmentations arcFlow arcFlows smallestSourceSide largestSourceSide cutArcs
  parent weight totalWeight minCutValue minCutSide weights requires bound smallest largest
  leftCount rightCount edges offsets targets size leftMate rightMate leftCover rightCover code`;

const builtIns = [Object, Math, Number, Symbol, Array, Set, Map, Error, Int32Array, Object.getPrototypeOf(Int32Array)];
const builtInNames = builtIns.flatMap((type) => [type, type.prototype ?? {}].flatMap(Object.getOwnPropertyNames));

// No user's minifier can shorten the internal property names, which are a fifth of the package, so the build does.
export default library(['src/index.ts'], {
  // The internal entry is built with the subpaths, so that this one stays a single file.
  entry: ['src/index.ts'],
  dts: true,
  minify: 'terser',
  // Rollup then writes the CommonJS exports, without esbuild's helpers.
  treeshake: true,
  terserOptions: { ecma: 2020, toplevel: true, compress: { passes: 3, pure_getters: true } },
  inject: ['tsup.globals.js'],
  sourcemap: true,
  esbuildOptions(options) {
    options.minify = true;
    options.mangleProps = /^[a-z]/;
    options.reserveProps = new RegExp(
      `^(${[...publicNames.trim().split(/\s+/), ...builtInNames, 'test', 'exports'].join('|')})$`,
    );
  },
});
