// Injected by the build: a local binding can be minified, and a global cannot.
export const { Int32Array, Float64Array, Uint8Array } = globalThis;
const { min, max, floor } = Math;
export { min as 'Math.min', max as 'Math.max', floor as 'Math.floor' };
