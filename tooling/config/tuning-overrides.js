import { readFileSync } from 'node:fs';

/**
 * An esbuild plugin that changes tuning values, so that the benchmark can try them with no code for that in the product.
 * @param {string} [overrides] such as `solver.PLAN.lateShare=0.3`, apart by spaces
 * @returns {NonNullable<import('tsup').Options['esbuildPlugins']>[number]}
 */
export function tuningOverrides(overrides = '') {
  const wanted = overrides.split(' ').filter(Boolean);
  const used = new Set();
  return {
    name: 'tuning-overrides',
    setup(build) {
      if (wanted.length === 0) return;
      build.onLoad({ filter: /tuning\.ts$/ }, ({ path }) => {
        let contents = readFileSync(path, 'utf8');
        for (const override of wanted) {
          const [, name, table, keys, value] = /^([\w-]+)\.(\w+)\.([\w.[\]]+)=(.+)$/.exec(override) ?? [];
          const isHere =
            path.replaceAll('\\', '/').includes(`packages/${name}/`) && contents.includes(`const ${table} =`);
          if (!isHere || !keys.match(/[a-z]\w*/gi)?.every((key) => new RegExp(`\\b${key}:`).test(contents))) continue;
          contents += `\n${table}.${keys} = ${value};`;
          used.add(override);
        }
        return { contents, loader: 'ts' };
      });
      build.onEnd(() => ({
        errors: wanted.filter((override) => !used.has(override)).map((text) => ({ text: `No tuning value: ${text}` })),
      }));
    },
  };
}
