// Lists what the libraries export, from their source: one line for each export, member and overload.
import { join, relative, sep } from 'node:path';
import ts from 'typescript';
import { manifestIn, packageNames, root } from '../checks/tools.js';

const { NoTruncation, InTypeAlias, UseAliasDefinedOutsideCurrentScope, UseSingleQuotesForStringLiteralType } =
  ts.TypeFormatFlags;
const FORMAT = NoTruncation | UseAliasDefinedOutsideCurrentScope | UseSingleQuotesForStringLiteralType;

/** A package's name → its lines. Each is `NAME: what it is`, and a member's NAME is `Owner.member`. */
export function describeLibraries(): Map<string, string[]> {
  const entries = packageNames.flatMap((name) =>
    Object.entries<Record<string, string>>(manifestIn(join(root, 'packages', name)).exports)
      .filter(([path]) => path !== './internal')
      .map(([path, targets]) => ({
        name,
        prefix: path === '.' ? '' : `${path.slice(1)} `,
        file: join(root, 'packages', name, targets['anticlique-source']),
      })),
  );
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const files = entries.map(({ file }) => file);
  // Otherwise the order in a union depends on unrelated code.
  const program = ts.createProgram(files, { ...options, stableTypeOrdering: true });
  const checker = program.getTypeChecker();
  const target = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const exported = entries.flatMap(({ name, prefix, file }) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.Node) as ts.Symbol;
    return checker
      .getExportsOfModule(module)
      .map((symbol) => ({ name, label: prefix + symbol.name, symbol: target(symbol) }))
      .filter(({ symbol }) => symbol.declarations?.some(isPublic));
  });

  const reports = new Map(packageNames.map((name) => [name, [] as string[]]));
  const known = new Set(exported.map(({ symbol }) => symbol));
  // This also visits what it appends: the types that exports mention, whose members users rely on just as much.
  for (const { name, label, symbol } of exported) {
    const isOwn = packageOf(symbol) === name;
    reports.get(name)?.push(...(isOwn ? describe(checker, label, symbol) : [`${label}: from ${packageOf(symbol)}`]));
    for (const mention of isOwn ? (symbol.declarations ?? []).flatMap(typeNamesIn) : []) {
      const found = checker.getSymbolAtLocation(mention);
      const type = found && target(found);
      const owner = type && packageOf(type);
      if (!owner || known.has(type) || type.flags & ts.SymbolFlags.TypeParameter) continue;
      known.add(type);
      exported.push({ name: owner, label: `~${type.name}`, symbol: type });
    }
  }
  return reports;
}

function packageOf(symbol: ts.Symbol): string | undefined {
  const [top, name] = relative(root, symbol.declarations?.[0].getSourceFile().fileName ?? root).split(sep);
  return top === 'packages' ? name : undefined;
}

/** What a user can call. Protected members serve our own subclasses. */
function isPublic(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node);
  return (
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !(name && ts.isPrivateIdentifier(name)) &&
    !ts.getJSDocTags(node).some(({ tagName }) => tagName.text === 'internal')
  );
}

function typeNamesIn(node: ts.Node): ts.Node[] {
  if (ts.isBlock(node) || (ts.isClassElement(node) && !isPublic(node))) return [];
  const names: ts.Node[] = ts.isTypeReferenceNode(node) ? [node.typeName] : [];
  ts.forEachChild(node, (child) => {
    if (!ts.isExpression(child)) names.push(...typeNamesIn(child));
  });
  return names;
}

function describe(checker: ts.TypeChecker, label: string, symbol: ts.Symbol): string[] {
  const print = (type: ts.Type, flags = 0) => checker.typeToString(type, undefined, FORMAT | flags);
  const signature = (one: ts.Signature) => checker.signatureToString(one, undefined, FORMAT);

  const value = (name: string, item: ts.Symbol) => {
    const type = checker.getTypeOfSymbol(item);
    const modifiers = ts.getCombinedModifierFlags(item.declarations?.[0] as ts.Declaration);
    const isOptional = item.flags & ts.SymbolFlags.Optional;
    const onlyGets = (item.flags & ts.SymbolFlags.Accessor) === ts.SymbolFlags.GetAccessor;
    const start = [
      `${name}:`,
      (modifiers & ts.ModifierFlags.Readonly || onlyGets) && 'readonly',
      isOptional && 'optional',
    ];
    const overloads = item.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Method) ? type.getCallSignatures() : [];
    const texts = overloads.length > 0 ? overloads.map(signature) : [print(type)];
    return texts.map((text) =>
      [...start, isOptional ? text.replace(/ \| undefined$/, '') : text].filter(Boolean).join(' '),
    );
  };
  const members = (owner: string, type: ts.Type) =>
    type
      .getProperties()
      .filter((member) => packageOf(member) && member.declarations?.some(isPublic))
      .flatMap((member) => value(`${owner}.${checker.symbolToString(member)}`, member));

  const lines = symbol.flags & (ts.SymbolFlags.Function | ts.SymbolFlags.Variable) ? value(label, symbol) : [];
  if (!(symbol.flags & ts.SymbolFlags.Type)) return lines;

  const declared = checker.getDeclaredTypeOfSymbol(symbol);
  const declaration = symbol.declarations?.find((node) => !ts.isVariableDeclaration(node)) as ts.ClassDeclaration;
  const parameters = declaration.typeParameters
    ? `<${declaration.typeParameters.map((p) => p.getText()).join(', ')}>`
    : '';
  if (symbol.flags & ts.SymbolFlags.TypeAlias) {
    const fields = declared.isUnion() ? [] : members(label, declared);
    const meaning = fields.length > 0 ? '' : ` = ${print(declared, InTypeAlias)}`;
    return [...lines, `${label}: type${parameters}${meaning}`, ...fields];
  }
  const isClass = symbol.flags & ts.SymbolFlags.Class;
  const bases = declared.getBaseTypes()?.map((base) => ` extends ${print(base)}`) ?? [];
  lines.push(`${label}: ${isClass ? 'class' : 'interface'}${parameters}${bases.join('')}`, ...members(label, declared));
  lines.push(...declared.getCallSignatures().map((one) => `${label}.(): ${signature(one)}`));
  if (!isClass) return lines;

  const statics = checker.getTypeOfSymbol(symbol);
  const constructors = statics.getConstructSignatures().filter((one) => !one.declaration || isPublic(one.declaration));
  return [
    ...lines,
    ...constructors.map((one) => `${label}.new: ${signature(one)}`),
    ...members(`${label}.static`, statics),
  ];
}
