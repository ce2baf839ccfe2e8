/** No node, arc or slot. */
export const NONE = -1;
