export { readCapacities, readPrevious } from './items/companions.js';
export type { Item, ItemFile } from './items/item-file.js';
export type { ModelOptions } from './items/item-table.js';
export { type ItemModel, modelOf } from './items/model.js';
export { type ItemOptions, readItems } from './items/read-items.js';
export { guessRoles, type Role, ROLES, type Roles } from './items/roles.js';
export { DATE_ORDERS, type DateOrder, type TimeKind } from './items/times.js';
export { type Reason, reasonOf, writePlan } from './items/write-plan.js';
