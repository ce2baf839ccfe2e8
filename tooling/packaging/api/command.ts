import { createProgram } from '../../../apps/cli/src/main.js';

type Command = Awaited<ReturnType<typeof createProgram>>;

/** One line for each command, each spelling of a flag, hidden or not, and each list of choices. */
export async function describeCommand(): Promise<string[]> {
  return linesOf(await createProgram(), 'anticlique');
}

function linesOf(command: Command, path: string): string[] {
  const operands = command.registeredArguments.map((one) => (one.required ? ` <${one.name()}>` : ` [${one.name()}]`));
  const flags = command.options.flatMap(({ long, short, flags, mandatory, argChoices = [] }) => [
    `${path} ${long ?? short}: ${mandatory ? 'required ' : ''}${/[<[].*/.exec(flags)?.[0] ?? 'switch'}`,
    ...(long && short ? [`${path} ${short}: ${long}`] : []),
    ...(argChoices.length > 0
      ? [`${path} ${long ?? short} choices: ${argChoices.map((c) => `'${c}'`).join(' | ')}`]
      : []),
  ]);
  const below = command.commands.flatMap((child) => linesOf(child, `${path} ${child.name()}`));
  return [`${path}: command${operands.join('')}`, ...flags, ...below];
}
