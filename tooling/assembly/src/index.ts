export { Module, PortableModule } from './module.js';
export { assert, type Float, type Int, toFloat, toInt } from './numbers.js';
