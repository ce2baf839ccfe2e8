import { instantiate } from './kernel-bytes.js';

/** A number, or the address of an array. */
export interface Variable {
  readonly value: number;
}

const PAGE_BYTES = 2 ** 16;

/**
 * An instance of the WebAssembly kernel with the pages that `layOut` asks for. None where a page's policy forbids
 * WebAssembly, or that much memory is not to be had.
 */
export function instanceFor<Exports extends { memory: WebAssembly.Memory }>(
  layOut: (instance: Exports) => number,
): Exports | undefined {
  try {
    let instance = instantiate(0) as Exports;
    const pages = layOut(instance);
    if (pages * PAGE_BYTES > instance.memory.buffer.byteLength) layOut((instance = instantiate(pages) as Exports));
    return instance;
  } catch {
    return undefined;
  }
}
