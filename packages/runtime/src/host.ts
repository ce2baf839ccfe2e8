import type * as Fs from 'node:fs';

export const inNode = (): boolean => typeof process !== 'undefined' && process.versions?.node !== undefined;

/** The name is a variable so that bundlers for the browser leave the import alone. Test sandboxes often cannot import. */
export async function nodeModule<T>(name: string): Promise<T> {
  return (process.getBuiltinModule?.(name) ?? (await import(/* @vite-ignore */ /* webpackIgnore: true */ name))) as T;
}

/** A reader of Linux's files about this process. One that is missing, or that Node's permission model hides, is empty. */
export async function systemFiles(): Promise<(path: string) => string> {
  const fs = await nodeModule<typeof Fs>('node:fs');
  return (path) => {
    try {
      return fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '';
    } catch {
      return '';
    }
  };
}

/** Lets pending messages, timers and signals run. Unlike `setTimeout` it adds no delay. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (inNode()) {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

let webAssemblyWorks: boolean | undefined;

/** False under `--no-expose-wasm`, a content policy that forbids it, or a limit on the address space. */
export function hasWebAssembly(): boolean {
  if (webAssemblyWorks !== undefined) return webAssemblyWorks;
  try {
    // The bytes are an empty module.
    new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
    new WebAssembly.Memory({ initial: 1 });
    webAssemblyWorks = true;
  } catch {
    webAssemblyWorks = false;
  }
  return webAssemblyWorks;
}
