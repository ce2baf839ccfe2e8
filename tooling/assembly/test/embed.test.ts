import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { generateModule, MODULES } from '../embed.js';

it.each(Object.entries(MODULES))(
  '%s embeds what its assembly/ compiles to; if not, run `npm run assembly`',
  async (name, file) => {
    const { path, text } = await generateModule(name, file);
    expect(readFileSync(path, 'utf8')).toBe(text);
  },
  300_000,
);
