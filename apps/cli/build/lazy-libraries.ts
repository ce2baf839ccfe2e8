import type { Options } from 'tsup';
import { writeLicences } from '../../../tooling/config/bundled-licences.js';

/**
 * Gives each library that is imported on demand a file of its own, so that a run does not read those it has no use for.
 * Also writes the licences of all that is bundled.
 */
export const lazyLibraries: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'lazy-libraries',
  setup(build) {
    const entryPoints: Record<string, string> = {};
    build.initialOptions.metafile = true;
    build.onResolve({ filter: /^[\w@]/ }, async ({ path, kind, resolveDir, importer }) => {
      if (kind !== 'dynamic-import' || /^(node:|koffi$|@anticlique\/)/.test(path) || importer.includes('node_modules'))
        return undefined;
      const name = `library-${path.split('/')[0].replace('@', '')}`;
      entryPoints[name] = (await build.resolve(path, { kind: 'require-call', resolveDir })).path;
      return { path: `./${name}.js`, external: true };
    });
    build.onEnd(async ({ metafile }) => {
      const { outdir = 'dist' } = build.initialOptions;
      const options = { entryPoints, outdir, bundle: true, platform: 'node', minifyWhitespace: true } as const;
      const libraries = await build.esbuild.build({ ...options, metafile: true });
      writeLicences(outdir, Object.keys({ ...metafile?.inputs, ...libraries.metafile.inputs }));
    });
  },
};
