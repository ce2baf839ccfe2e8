import { library } from '../../tooling/config/tsup.js';

// With `treeshake`, CommonJS keeps `import()`. Some libraries are ES modules, which Node before 20.19 cannot require.
export default library(['src/index.ts', 'src/items.ts', 'src/node.ts', 'src/qubo.ts'], {
  splitting: true,
  treeshake: true,
});
