// Compiles each package's assembly/ folder into a module of its source. Run it after any change there.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

/** Package → its generated module. */
export const MODULES = { exact: 'src/bitset/kernel-bytes.ts', reductions: 'src/sweep/kernel-bytes.ts' };

/**
 * The kernels are handed a memory of the right size and never grow it. Growing detaches a buffer, after which V8 drops
 * its optimised code and checks every typed array access in the thread.
 */
const LEAST_PAGES = 80;

/** Where the generated module goes, and the text that it should have. */
export async function generateModule(/** @type {string} */ name, /** @type {string} */ file) {
  const root = fileURLToPath(new URL(`../../packages/${name}/`, import.meta.url));
  let base64 = '';
  const flags = ['-O3', '--runtime', 'stub', '--noAssert', '--use', 'abort=', '--outFile', 'kernel.wasm'];
  flags.push('--importMemory', '--zeroFilledMemory', '--initialMemory', String(LEAST_PAGES));
  const { error, stderr } = await asc.main(['assembly/index.ts', '--baseDir', root, ...flags], {
    writeFile: (_name, bytes) => void (base64 = Buffer.from(bytes).toString('base64')),
  });
  if (error) throw new Error(`The kernel of ${name} does not compile:\n${stderr.toString()}`);
  const text = [
    '// Generated from assembly/ by `npm run assembly`. Do not edit.',
    'const KERNEL_BASE64: string =',
    `  '${base64}';`,
    '',
    'let compiled: WebAssembly.Module | undefined;',
    '',
    '/** The exports of a new instance, with at least this many pages of memory. */',
    'export function instantiate(pages: number): unknown {',
    '  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(KERNEL_BASE64), (character) => character.charCodeAt(0)));',
    `  const memory = new WebAssembly.Memory({ initial: Math.max(pages, ${LEAST_PAGES}) });`,
    '  return new WebAssembly.Instance(compiled, { env: { memory } }).exports;',
    '}',
    '',
  ].join('\n');
  return { path: root + file, text };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, file] of Object.entries(MODULES)) {
    const { path, text } = await generateModule(name, file);
    writeFileSync(path, text);
  }
}
