// Serves the folder in the first argument, and tells the parent its port. With no uplink, it reaches no other registry.
import { join } from 'node:path';
import { runServer } from 'verdaccio';

const folder = process.argv[2];
const server = await runServer({
  configPath: join(folder, 'config.yaml'),
  self_path: folder,
  storage: join(folder, 'storage'),
  uplinks: {},
  packages: { '**': { access: '$all', publish: '$all' } },
  web: { enable: false },
  max_body_size: '50mb',
  log: { type: 'stdout', format: 'pretty', level: 'error' },
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
