import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { generate, MODULES } from '../embed.js';

it.each(MODULES)(
  '$target is what its source compiles to; if not, run `npm run assembly`',
  async (entry) => expect(readFileSync(entry.target, 'utf8')).toBe(await generate(entry)),
  300_000,
);
