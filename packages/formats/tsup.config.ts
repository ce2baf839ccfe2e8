import { library } from '../../tooling/config/tsup.js';

export default library(['src/index.ts', 'src/items.ts', 'src/node.ts', 'src/qubo.ts'], { splitting: true });
