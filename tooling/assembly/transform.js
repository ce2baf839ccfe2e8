// Rewrites TypeScript as AssemblyScript that means the same. Lines keep their numbers, for the compiler's messages.
import ts from 'typescript';

/** A typed array → the type arguments of its span. Small entries are read as 32 bits, so that sums do not wrap. */
export const ELEMENTS = /** @type {Record<string, string>} */ ({
  Int8Array: 'i8, i32',
  Uint8Array: 'u8, i32',
  Int16Array: 'i16, i32',
  Uint16Array: 'u16, i32',
  Int32Array: 'i32, i32',
  Float32Array: 'f32, f64',
  Float64Array: 'f64, f64',
});

/** AssemblyScript's `Math` takes only doubles. Its built-in functions also take integers. */
const BUILT_INS = /** @type {Record<string, string>} */ ({
  'Math.min': 'min',
  'Math.max': 'max',
  'Math.abs': 'abs',
  'Math.clz32': 'clz<i32>',
  'Math.imul': 'i32.mul',
});

/** @typedef {(node: ts.Node, text: (child: ts.Node) => string) => string | undefined} Rule */

export function parse(/** @type {string} */ source) {
  return ts.createSourceFile('module.ts', source, ts.ScriptTarget.Latest, true);
}

/** The source, in which each node for which the rule has a text is replaced by that. */
function rewrite(/** @type {string} */ source, /** @type {Rule} */ rule) {
  const lines = (/** @type {string} */ text) => text.split('\n').length;
  /** @returns {string} */
  function text(/** @type {ts.Node} */ node) {
    let result = rule(node, text);
    if (result !== undefined) return result + '\n'.repeat(Math.max(lines(node.getText()) - lines(result), 0));
    let at = ts.isSourceFile(node) ? 0 : node.getStart();
    result = '';
    node.forEachChild((child) => {
      result += source.slice(at, child.getStart()) + (hasTag(child, 'inline') ? '@inline ' : '') + text(child);
      at = child.end;
    });
    return result + source.slice(at, node.end);
  }
  return text(parse(source));
}

/** For a file that also runs as it is. `locate` gives the path to import for a specifier. */
export function toAssemblyScript(/** @type {string} */ source, /** @type {(specifier: string) => string} */ locate) {
  const helpers = `import { Span as $Span } from '${locate('span')}'; import { placed as $placed, reserveBytes as $reserve } from '${locate('layout')}';`;
  const adapted = rewrite(source, (node, text) => {
    if (ts.isImportDeclaration(node) && ts.isStringLiteral(node.moduleSpecifier)) {
      const bindings = node.importClause?.namedBindings;
      if (!bindings || !ts.isNamedImports(bindings)) return undefined;
      const names = bindings.elements.map(({ name, propertyName }) => `${(propertyName ?? name).text} as ${name.text}`);
      return `import { ${names.join(', ')} } from '${locate(node.moduleSpecifier.text)}';`;
    }
    if (ts.isForOfStatement(node)) {
      const [array, i] = [`$array${node.pos}`, `$i${node.pos}`];
      const start = `${array} = ${text(node.expression)}, ${i} = 0, ${i}End = ${array}.length`;
      return `for (let ${start}; ${i} < ${i}End; ${i}++) { ${text(node.initializer)} = ${array}[${i}]; ${text(node.statement)} }`;
    }
    if (ts.isInterfaceDeclaration(node)) return '';
    if (ts.isUnionTypeNode(node)) return text(node.types[node.types.length - 1]);
    if (ts.isTypeReferenceNode(node) && Object.hasOwn(ELEMENTS, node.typeName.getText())) {
      return `$Span<${ELEMENTS[node.typeName.getText()]}>`;
    }
    if (ts.isNewExpression(node) && Object.hasOwn(ELEMENTS, node.expression.getText()) && node.arguments) {
      const elements = ELEMENTS[node.expression.getText()];
      const [source] = node.arguments;
      return `changetype<$Span<${elements}>>($reserve(f64(${text(source)}) * sizeof<${elements.split(',')[0]}>()))`;
    }
    if (ts.isNewExpression(node)) {
      const types = node.typeArguments ? `<${node.typeArguments.map(text).join(', ')}>` : '';
      return `$placed(new ${text(node.expression)}${types}(${node.arguments?.map(text).join(', ')}))`;
    }
    if (ts.isPropertyAccessExpression(node) && Object.hasOwn(BUILT_INS, node.getText()))
      return BUILT_INS[node.getText()];
    if (ts.isVariableDeclaration(node) && ts.isObjectBindingPattern(node.name) && node.initializer) {
      const owner = text(node.initializer);
      if (hasEffect(node.initializer)) throw refusal(node, 'would be evaluated for each name');
      const parts = node.name.elements.map((part) => [part.name, part.propertyName ?? part.name].map(text));
      return parts.map(([name, property]) => `${name} = ${owner}.${property}`).join(', ');
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.SlashToken) {
      return `(f64(${text(node.left)}) / f64(${text(node.right)}))`;
    }
    const target = updated(node);
    if (target && hasEffect(target)) throw refusal(node, 'would evaluate its target twice');
    return undefined;
  });
  return helpers + adapted;
}

/** Raw accesses → their bytes, if not those of their type argument, and the place of their optional offset. */
const ACCESSES = /** @type {Record<string, { bytes?: number, offset: number }>} */ ({
  load: { offset: 1 },
  store: { offset: 2 },
  'v128.load': { bytes: 16, offset: 1 },
  'v128.load32_splat': { bytes: 4, offset: 1 },
  'v128.store': { bytes: 16, offset: 2 },
});

/** For the checked build of a file in AssemblyScript: notes its static arrays, and keeps raw accesses within an array. */
export function withChecks(/** @type {string} */ source, /** @type {string} */ layout) {
  const adapted = rewrite(source, (node, text) => {
    if (!ts.isCallExpression(node)) return undefined;
    const name = node.expression.getText();
    if (name !== 'memory.data' && !Object.hasOwn(ACCESSES, name)) return undefined;
    const [first, ...rest] = node.arguments.map(text);
    if (name === 'memory.data') return `$noteStatic(memory.data((${first}) + 16), ${first})`;
    const type = node.typeArguments ? `<${node.typeArguments[0].getText()}>` : '';
    const { bytes = `sizeof${type}()`, offset } = ACCESSES[name];
    // A function of the module's own, by the same name.
    if (!type && !name.startsWith('v128')) return undefined;
    return `${name}${type}(${[`$checked(${first}, ${rest[offset - 1] ?? 0}, ${bytes})`, ...rest].join(', ')})`;
  });
  return `import { checked as $checked, noteStatic as $noteStatic } from '${layout}';${adapted}`;
}

/** The names of the functions and methods whose comment has this tag. */
export function tagged(/** @type {string} */ source, /** @type {string} */ tag) {
  const members = parse(source).statements.flatMap(
    (node) => /** @type {ts.Node[]} */ (ts.isClassDeclaration(node) ? [...node.members] : [node]),
  );
  return members.filter(ts.isFunctionLike).flatMap((node) => (hasTag(node, tag) && node.name?.getText()) || []);
}

function hasTag(/** @type {ts.Node} */ node, /** @type {string} */ name) {
  return ts.getJSDocTags(node).some((tag) => tag.tagName.text === name && tag.parent.parent === node);
}

/** The `x` of `x += 1` or `x++`. */
function updated(/** @type {ts.Node} */ node) {
  const { FirstCompoundAssignment, LastCompoundAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined;
  }
  if (!ts.isBinaryExpression(node)) return undefined;
  const { kind } = node.operatorToken;
  return kind >= FirstCompoundAssignment && kind <= LastCompoundAssignment ? node.left : undefined;
}

/** @returns {boolean} */
function hasEffect(/** @type {ts.Node} */ node) {
  const assigns = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const calls = ts.isCallExpression(node) || ts.isNewExpression(node);
  return assigns || calls || updated(node) !== undefined || node.forEachChild(hasEffect) === true;
}

function refusal(/** @type {ts.Node} */ node, /** @type {string} */ reason) {
  return new Error(`In AssemblyScript, \`${node.getText()}\` ${reason}. Give that a name first.`);
}
