declare module '@openpgp/seek-bzip' {
  export function decode(packed: Uint8Array, output: { writeByte(byte: number): void }, multistream: boolean): void;
}
