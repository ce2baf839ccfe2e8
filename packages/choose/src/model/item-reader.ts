import { Clock, isList, membersOf, nameOf } from '@anticlique/conflicts/internal';
import { numberOf, shown } from '@anticlique/runtime/internal';
import { Demands } from './demands.js';
import { Lookalikes } from './lookalikes.js';
import { amountOf, entriesOf, GROUP, isAmount, NAMED, PLANE, ResourceTable, SCOPED } from './resource-table.js';
import type { Choosable, Id, Model, Overlap } from './types.js';

type Field = 'start' | 'end' | 'minX' | 'minY' | 'maxX' | 'maxY' | 'resource' | 'members' | 'uses' | 'group';
type Fields = Choosable & Partial<Record<Field, unknown>>;

const OVERLAPS: readonly Overlap[] = ['intervals', 'rectangles', 'sets', 'none'];

const isGiven = (value: unknown): boolean => value !== undefined && value !== null;

/** Reads what items take from their own fields. A large model spends much of its time here. */
export class ItemReader {
  readonly table: ResourceTable;
  private readonly overlap?: Overlap;
  private readonly lookalikes: Lookalikes;
  private clock = new Clock();
  /** An item that has a rectangle, and one that takes a `resource` without. A model cannot have both. */
  private firstRectangle?: Id;
  private firstOther?: Id;
  /** The item being read: its number in `demands`, and how many came before it in all. */
  private item = 0;
  private serial = 0;
  /** Resource → the serial of the last item that took it. */
  private readonly takenBy: number[] = [];
  /** The group of the last item, which the next most often shares. */
  private lastGroup: unknown;
  private lastGroupNumber = -1;

  constructor(
    model: Model,
    private demands: Demands,
  ) {
    const overlap = (this.overlap = model.overlap ?? undefined);
    if (overlap !== undefined && !OVERLAPS.includes(overlap)) {
      throw new RangeError(`overlap must be one of ${OVERLAPS.join(', ')}, not ${shown(overlap)}`);
    }
    this.table = new ResourceTable(model.capacities);
    this.lookalikes = new Lookalikes(model);
  }

  read(fields: Fields, item: number): void {
    const { overlap } = this;
    if (overlap === 'none') return;
    this.lookalikes.check(fields);
    const { id, start, end, resource, uses, group } = fields;
    this.item = item;
    this.serial++;
    const hasTimes = overlap ? overlap === 'intervals' : isGiven(start) || isGiven(end);
    const hasBox = overlap
      ? overlap === 'rectangles'
      : isGiven(fields.minX ?? fields.minY ?? fields.maxX ?? fields.maxY);
    const hasMembers = overlap ? overlap === 'sets' : isGiven(fields.members);
    if (hasBox && (hasTimes || hasMembers)) {
      const other = hasTimes ? 'intervals' : 'sets';
      throw new RangeError(`${shown(id)} has the fields of ${other} and rectangles; set the model's overlap to one`);
    }
    if (hasTimes) {
      const from = this.clock.start(id, start);
      this.demands.setTimes(item, from, this.clock.end(id, end, from));
    }
    if (hasBox) this.readBox(fields);
    else if (hasTimes || isGiven(resource)) this.firstOther ??= id;
    if (this.firstRectangle !== undefined && this.firstOther !== undefined) {
      throw new RangeError(
        `${shown(this.firstRectangle)} has minX, minY, maxX and maxY, and ${shown(this.firstOther)} has not`,
      );
    }

    // First, since it says how much of a name the other fields take.
    let named = isGiven(uses) ? this.readUses(id, uses) : 0;
    if (hasBox) named = this.takeEach(id, 'resource', resource, PLANE);
    else if (hasMembers && !hasTimes) this.readSet(fields);
    else {
      named += this.takeEach(id, 'resource', resource, NAMED);
      if (hasMembers) named += this.takeEach(id, 'member', membersOf(id, fields.members), NAMED);
    }
    if (named === 0 && (hasBox || hasTimes)) this.take(this.table.numberOf(hasBox ? PLANE : NAMED, ''), 1);
    if (group !== this.lastGroup) {
      const name = nameOf(id, 'group', group);
      this.lastGroupNumber = name === '' ? -1 : this.table.numberOf(GROUP, name);
      this.lastGroup = group;
    }
    if (this.lastGroupNumber >= 0) this.demands.push(item, this.lastGroupNumber, 1);
  }

  /** Reads one more item, as item 0. If that throws, `discard` gets each resource that it named. */
  readAlone(fields: Fields, discard: (resource: number) => void): Demands {
    const { clock, firstRectangle, firstOther } = this;
    const demands = (this.demands = new Demands(1));
    this.clock = clock.fork();
    this.lastGroup = undefined;
    this.lastGroupNumber = -1;
    try {
      this.read(fields, 0);
      return demands;
    } catch (error) {
      Object.assign(this, { clock, firstRectangle, firstOther });
      demands.resource.subarray(0, demands.count).forEach(discard);
      throw error;
    }
  }

  private readBox({ id, minX, minY, maxX, maxY }: Fields): void {
    const left = numberOf(id, 'minX', minX);
    const top = numberOf(id, 'minY', minY);
    this.demands.setBox(this.item, [left, top, numberOf(id, 'maxX', maxX, left), numberOf(id, 'maxY', maxY, top)]);
    this.firstRectangle ??= id;
  }

  /** Returns how many names it has. */
  private readUses(id: Id, uses: unknown): number {
    let named = 0;
    for (const [key, amount] of entriesOf(uses, () => `The uses of ${shown(id)}`)) {
      const name = nameOf(id, 'name in the uses', key);
      if (!isAmount(amount)) amountOf(amount, `The amount of ${shown(name)} that ${shown(id)} uses`);
      else if (name !== '') {
        this.take(this.table.numberOf(NAMED, name), amount);
        named++;
      }
    }
    return named;
  }

  /** Without times, the same member in two resources is two things. */
  private readSet({ id, members, resource }: Fields): void {
    const scopes = isGiven(resource) ? [...(isList(resource) ? resource : [resource])] : [];
    const names = scopes.map((scope) => nameOf(id, 'resource', scope)).filter((name) => name !== '');
    if (names.length === 0) return void this.takeEach(id, 'member', membersOf(id, members), NAMED);
    for (const member of membersOf(id, members)) {
      const name = nameOf(id, 'member', member);
      if (name === '') continue;
      for (const scope of names) this.take(this.table.numberOf(SCOPED, JSON.stringify([scope, name]), name), 1);
    }
  }

  /** Takes one of a name, or of each in a list. Returns how many names there are. */
  private takeEach(id: Id, field: string, names: unknown, kind: number): number {
    if (!isList(names)) return this.takeOne(nameOf(id, field, names), kind);
    let named = 0;
    for (const name of names) named += this.takeOne(nameOf(id, field, name), kind);
    return named;
  }

  private takeOne(name: string, kind: number): number {
    if (name === '') return 0;
    this.take(this.table.numberOf(kind, name), 1);
    return 1;
  }

  private take(resource: number, amount: number): void {
    const { takenBy } = this;
    while (takenBy.length <= resource) takenBy.push(0);
    if (takenBy[resource] === this.serial) return;
    takenBy[resource] = this.serial;
    this.demands.push(this.item, resource, amount);
  }
}
