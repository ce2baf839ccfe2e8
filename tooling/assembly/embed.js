// Compiles each module into src/compiled/ of its package. Arguments name modules or packages; the default is all.
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, dirname, posix, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as assemblyscript from 'assemblyscript';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { exportsOfClass } from './entry.js';
import { ELEMENTS, tagged, toAssemblyScript, withChecks } from './transform.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const TOOLING = 'tooling/assembly';
const SUFFIX = '.module.ts';

/** @typedef {{ name: string, owner: string, source: string, target: string }} Entry Paths are from the root. */

/** @type {Entry[]} */
export const MODULES = readdirSync(`${root}packages`).flatMap((owner) =>
  ['src', 'assembly']
    .map((folder) => `packages/${owner}/${folder}`)
    .filter((folder) => existsSync(root + folder))
    .flatMap((folder) => readdirSync(root + folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((path) => path.endsWith(SUFFIX))
    .map((path) => {
      const name = basename(path, SUFFIX);
      return { name, owner, source: path.replaceAll(sep, '/'), target: `packages/${owner}/src/compiled/${name}.ts` };
    }),
);

/** Whether a file is TypeScript that also runs as it is, and not AssemblyScript. */
const isPortable = (/** @type {string} */ path) => !dirname(path).endsWith('assembly');
const fromRoot = (/** @type {string} */ path) => relative(root, path).replaceAll(sep, '/');
const specifier = (/** @type {string} */ from, /** @type {string} */ to) =>
  `./${posix.relative(dirname(from), to).replace(/\.[jt]s$/, '')}`.replace('./../', '../');

/** The file that stands for an import in WebAssembly: its twin, if it has one. */
function locate(/** @type {string} */ from, /** @type {string} */ imported) {
  if (imported === '@anticlique/assembly') return `${TOOLING}/numbers`;
  if (!imported.startsWith('.')) return `${TOOLING}/${imported}`;
  const path = posix.join(dirname(from), imported);
  const twin = `${path.split('/src/')[0]}/assembly/${basename(path, '.js')}.twin.ts`;
  return existsSync(root + twin) ? twin : path;
}

/** The bytes of a module, and the types of what it exports. `read` gives the text of a file. */
async function compile(
  /** @type {string} */ source,
  { isChecked = false, read = (/** @type {string} */ path) => readFileSync(root + path, 'utf8') } = {},
) {
  const wrapper = isPortable(source) ? exportsOfClass(read(source)) : undefined;
  const layout = `${TOOLING}/layout`;
  const names = 'reset as $reset, reserveBytes as $reserve, bytesFrom as $bytesFrom, pages as $pages';
  const ending = `${wrapper?.text ?? 'export { layOut as $layOut };'} export { ${names} } from '${specifier(source, layout)}';`;
  /** Patterns for the functions that are never inlined. */
  const outlined = ['~lib/rt/stub/__*'];
  function adapt(/** @type {string} */ path) {
    const text = read(path) + (path === source ? ending : '');
    for (const name of tagged(text, 'noinline')) outlined.push(`${path.slice(0, -'.ts'.length)}/*${name}`);
    if (isPortable(path)) return toAssemblyScript(text, (imported) => specifier(path, locate(path, imported)));
    return isChecked && !path.startsWith(TOOLING) ? withChecks(text, specifier(path, layout)) : text;
  }
  const flags = `--runtime stub --use abort= --enable simd --importMemory --zeroFilledMemory --outFile out --disableWarning 235`;
  const level = isChecked ? '-O2 --debug' : '-O3 --noAssert';
  let bytes = new Uint8Array();
  /** @type {assemblyscript.Program | undefined} */
  let program;
  const hooks = {
    afterInitialize: (/** @type {typeof program} */ own) => void (program = own),
    afterCompile(/** @type {binaryen.Module} */ module) {
      for (const functions of outlined) {
        binaryen.setPassArgument('no-inline', functions);
        module.runPasses(['no-inline']);
      }
    },
  };
  const { error, stderr } = await asc.main([source, '--baseDir', root, ...`${flags} ${level}`.split(' ')], {
    readFile(name, folder) {
      const path = fromRoot(resolve(folder, name));
      return path.endsWith('.ts') && existsSync(root + path) ? adapt(path) : null;
    },
    writeFile: (_name, contents) => void (bytes = new Uint8Array(Buffer.from(contents))),
    transforms: [/** @type {any} */ (hooks)],
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr.toString() || error.message}`);
  const members = membersOf(program?.filesByName.get(source.slice(0, -'.ts'.length)));
  return { bytes, members, className: wrapper?.name };
}

/** @typedef {{ name: string, type: string, parameters?: string }} Member In TypeScript's words. */

/** @returns {Member[]} */
function membersOf(/** @type {assemblyscript.File | undefined} */ file) {
  return [...(file?.exports ?? [])].flatMap(([name, element]) => {
    if (element instanceof assemblyscript.Global) return [{ name, type: hostType(element.type) }];
    if (!(element instanceof assemblyscript.FunctionPrototype)) return [];
    const [instance] = element.instances?.values() ?? [];
    const { parameterTypes, returnType } = instance.signature;
    const parameters = parameterTypes.map((type, i) => `${instance.getParameterName(i)}: ${hostType(type)}`);
    return [{ name, type: hostType(returnType), parameters: parameters.join(', ') }];
  });
}

function hostType(/** @type {assemblyscript.Type} */ type) {
  const owner = type.getClass();
  if (!owner) return { void: 'void', bool: 'boolean', i64: 'bigint', u64: 'bigint' }[type.toString()] ?? 'number';
  if (owner.prototype.name !== 'Span') throw new Error(`A module cannot export a ${owner.name}`);
  // Other entries, such as the 64-bit words of a bitset, are seen 32 bits at a time.
  return (
    Object.keys(ELEMENTS).find((name) => ELEMENTS[name].startsWith(`${owner.typeArguments?.[0]},`)) ?? 'Int32Array'
  );
}

/** The text of a module's file in src/compiled. */
export async function generate(/** @type {Entry} */ { name, source, target }, options = { isChecked: false }) {
  const { bytes, members, className } = await compile(source, options);
  const own = members.filter((member) => !member.name.startsWith('$') && member.name !== 'layOut');
  const typed = own.filter(({ type }) => type === 'boolean' || type.endsWith('Array'));
  const types = typed.map((member) => `${member.name.split('$')[0]}: ${member.type.replace('boolean', 'Boolean')}`);
  const base64 = Buffer.from(bytes).toString('base64');
  const checked = options.isChecked ? ', isChecked: true' : '';
  const binary = `{ pages: ${staticPages(bytes)}, types: { ${types.join(', ')} }${checked}, base64: '${base64}' }`;
  const constant = `export const ${name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())}Module = /* @__PURE__ */ new`;
  const lines = className
    ? [
        "import { PortableModule } from '@anticlique/assembly';",
        `import { ${className} } from '${specifier(target, source)}.js';`,
        `${constant} PortableModule(${className}, ${binary});`,
      ]
    : [
        "import { Module } from '@anticlique/assembly';",
        `export interface Exports { ${own.map(declaration).join(' ')} }`,
        `${constant} Module<[${members.find((member) => member.name === '$layOut')?.parameters}], Exports>(${binary});`,
      ];
  return [`// Generated from ${basename(source)} by \`npm run assembly\`. Do not edit.`, ...lines, ''].join('\n');
}

function declaration(/** @type {Member} */ { name, type, parameters }) {
  return `readonly ${name}: ${parameters === undefined ? '' : `(${parameters}) => `}${type};`;
}

function staticPages(/** @type {Uint8Array<ArrayBuffer>} */ bytes) {
  const env = { memory: new WebAssembly.Memory({ initial: 1024 }), callback() {} };
  const { $reset, $pages } = /** @type {any} */ (
    new WebAssembly.Instance(new WebAssembly.Module(bytes), { env }).exports
  );
  $reset();
  return $pages();
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const wanted = process.argv.slice(2);
  for (const entry of MODULES) {
    if (wanted.length > 0 && !wanted.includes(entry.name) && !wanted.includes(entry.owner)) continue;
    mkdirSync(dirname(root + entry.target), { recursive: true });
    writeFileSync(root + entry.target, await generate(entry));
  }
}
