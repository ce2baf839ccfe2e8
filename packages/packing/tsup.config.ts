import { library } from '../../tooling/config/tsup.js';

// The CommonJS build needs the shim for import.meta.url, by which it finds the worker.
export default library(['src/index.ts', 'src/packing-worker.ts'], { shims: true });
