import { basename } from 'node:path';
import type { Options } from 'tsup';
import ts from 'typescript';

/**
 * Lets bundlers drop unused top-level constants. They keep any initialiser with a call or a spread, and all that it
 * refers to, so one table of rules would pin a whole package. Our modules have no side effects; only workers do.
 */
export const pureConstants: NonNullable<Options['plugins']>[number] = {
  name: 'pure-constants',
  renderChunk(code, { path }) {
    if (!/^(index|internal|node|chunk-\w+)\.js$/.test(basename(path))) return undefined;
    const values = ts
      .createSourceFile(path, code, ts.ScriptTarget.Latest, true)
      .statements.flatMap((statement) =>
        ts.isVariableStatement(statement) ? statement.declarationList.declarations : [],
      )
      .flatMap(({ initializer }) => (initializer && isComputed(initializer) ? [initializer] : []));
    for (const value of values.reverse()) {
      code = `${code.slice(0, value.getStart())}/* @__PURE__ */ (() => (${value.getText()}))()${code.slice(value.end)}`;
    }
    return { code };
  },
};

function isComputed(node: ts.Node): boolean {
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return false;
  // Arithmetic in a table, such as 2 ** 20.
  if (ts.isBinaryExpression(node) && !ts.isVariableDeclaration(node.parent)) return true;
  const computes = [
    ts.isCallExpression,
    ts.isNewExpression,
    ts.isSpreadElement,
    ts.isSpreadAssignment,
    ts.isPropertyAccessExpression,
  ];
  return computes.some((is) => is(node)) || ts.forEachChild(node, isComputed) === true;
}
