import { library } from '../../tooling/config/tsup.js';

// Built apart from the main entry, which is minified. They import it, so that there is one FlowError class.
export default library(['src/min-cost.ts', 'src/global-cut.ts', 'src/named.ts'], {
  clean: false,
  esbuildPlugins: [
    {
      name: 'import the main entry',
      setup(build) {
        const path = `./index${build.initialOptions.outExtension?.['.js']}`;
        build.onResolve({ filter: /\/(errors|index)\.js$/ }, () => ({ path, external: true }));
      },
    },
  ],
});
