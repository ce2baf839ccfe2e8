import { writeLicences } from '../../tooling/config/bundled-licences.js';
import { library } from '../../tooling/config/tsup.js';

// Node before 20.19 cannot require an ES module. So `treeshake` keeps `import()` in CommonJS, and encoding-sniffer,
// which asks for that release, is bundled as a development dependency.
export default library(['src/index.ts', 'src/items.ts', 'src/node.ts', 'src/qubo.ts'], {
  splitting: true,
  treeshake: true,
  esbuildPlugins: [
    {
      name: 'licences',
      setup(build) {
        build.initialOptions.metafile = true;
        build.onEnd(({ metafile }) => writeLicences('dist', Object.keys(metafile?.inputs ?? {})));
      },
    },
  ],
});
