// WebAssembly exports only functions, so a class gets one for its constructor and for each public member.
import ts from 'typescript';
import { parse } from './transform.js';

const { NonPublicAccessibilityModifier, ParameterPropertyModifier, Readonly, Static } = ts.ModifierFlags;

const has = (/** @type {ts.Declaration} */ node, /** @type {number} */ flags) =>
  (ts.getCombinedModifierFlags(node) & flags) !== 0;

/** The name of the one class that a file exports, and the functions to append to the file. */
export function exportsOfClass(/** @type {string} */ source) {
  const classes = parse(source).statements.filter(ts.isClassDeclaration);
  const [owner, ...others] = classes.filter((node) => has(node, ts.ModifierFlags.Export));
  if (!owner?.name || others.length > 0 || owner.heritageClauses) {
    throw new Error('A module exports one class, which extends and implements nothing');
  }
  const name = owner.name.text;
  const parameters = owner.members.find(ts.isConstructorDeclaration)?.parameters ?? [];
  const fields = parameters.filter((parameter) => has(parameter, ParameterPropertyModifier));
  const members = [...fields, ...owner.members].filter((node) => !has(node, NonPublicAccessibilityModifier | Static));
  const [declared, passed] = forward(parameters);
  const exported = [
    "import { callback as $callback } from 'env';",
    'function $callHost(value: f64): bool { return $callback(value); }',
    'let $self: usize = 0;',
    `export function $layOut(${declared}): void { $self = changetype<usize>(new ${name}(${passed})); }`,
    ...members.flatMap((member) => exportsOfMember(member, `changetype<${name}>($self)`)),
  ];
  return { name, text: exported.join('\n') };
}

/** Parameters as a function declares them, and as it passes them on. A function stays with the host. */
function forward(/** @type {readonly ts.ParameterDeclaration[]} */ parameters) {
  const each = parameters.map(({ name, type, initializer }) => {
    if (!type || initializer) throw new Error(`The public parameter ${name.getText()} needs a type, and no default`);
    return ts.isFunctionTypeNode(type)
      ? [`${name.getText()}: i32`, '$callHost']
      : [`${name.getText()}: ${type.getText()}`, name.getText()];
  });
  return [0, 1].map((column) => each.map((pair) => pair[column]).join(', '));
}

function exportsOfMember(/** @type {ts.NamedDeclaration} */ member, /** @type {string} */ self) {
  const name = member.name?.getText();
  const isField = ts.isPropertyDeclaration(member) || ts.isParameter(member);
  const define = (/** @type {string} */ role, /** @type {string} */ rest) => `export function ${name}$${role}${rest}`;
  const setter = (/** @type {ts.TypeNode=} */ type) =>
    define('set', `(value: ${type?.getText()}): void { ${self}.${name} = value; }`);
  if (ts.isSetAccessor(member)) return [setter(member.parameters[0].type)];
  if (!isField && !ts.isGetAccessor(member) && !ts.isMethodDeclaration(member)) return [];
  const type = member.type?.getText();
  if (!type) throw new Error(`The public member ${name} needs a type`);
  if (ts.isMethodDeclaration(member)) {
    const [declared, passed] = forward(member.parameters);
    return [
      define('value', `(${declared}): ${type} { ${type === 'void' ? '' : 'return'} ${self}.${name}(${passed}); }`),
    ];
  }
  const getter = define('get', `(): ${type} { return ${self}.${name}; }`);
  return isField && !has(member, Readonly) && !type.endsWith('Array') ? [getter, setter(member.type)] : [getter];
}
