export { Module, PortableModule } from './module.js';
export { assert, type Float, type Int, shareOf, toFloat, toInt } from './numbers.js';
