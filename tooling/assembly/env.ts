/** The function that the host gave to the constructor. An import is named after its file. */
export declare function callback(value: f64): bool;
