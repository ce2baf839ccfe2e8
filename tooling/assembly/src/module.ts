type Callback = (value: number) => boolean;
type Argument = number | boolean | ArrayBufferView | Callback;
type ArrayType = { new (buffer: ArrayBuffer, start: number, length: number): object; BYTES_PER_ELEMENT: number };

/** What the embedder writes about a module. */
interface Binary {
  base64: string;
  /** The memory that it needs before any array. */
  pages: number;
  /** The type of each field and result that is not a number. */
  types: Record<string, ArrayType | BooleanConstructor>;
  /** Whether it has bounds checks and assertions. */
  isChecked?: boolean;
}

/** What every module exports: see ../layout.ts. */
interface Layout {
  $layOut: (...numbers: number[]) => void;
  $reset: (zeroes: boolean, onlyMeasures: boolean) => void;
  $reserve: (bytes: number) => number;
  $bytesFrom: (address: number) => number;
  $pages: () => number;
}

interface Instance<Exports> {
  layout: Layout;
  buffer: ArrayBuffer;
  exports: Exports;
  callback?: Callback;
}

interface Options {
  /** The most bytes that methods allocate. The constructor's are measured. */
  room?: number;
  /** False if the module clears its new arrays itself, so that used memory need not be zeroed first. */
  zeroes?: boolean;
}

const PAGE_BYTES = 2 ** 16;
const MOST_PAGES = 2 ** 16;
/** Pages that are never written cost nothing, and let a somewhat larger problem use the instance next. */
const SLACK = 1.25;
const MOST_SPARES = 3;

/** Compiled code, of which each instance has a memory of its own. */
export class Module<Arguments extends Argument[], Exports extends object> {
  private compiled?: WebAssembly.Module;
  /** It has no memory for arrays, and only measures what the others need. Null if even that was refused. */
  private planner?: Instance<Exports> | null;
  private readonly inUse = new WeakMap<Exports, Instance<Exports>>();
  /** Smallest first. A fresh page can cost ten times as much as filling it, so they stay until they are collected. */
  private spares?: WeakRef<Instance<Exports>[]>;

  constructor(protected readonly binary: Binary) {}

  /** Arrays among the arguments are copied. None without WebAssembly, or if that much memory is not to be had. */
  instantiate(parameters: Arguments, { room = 0, zeroes = true }: Options = {}): Exports | undefined {
    if (this.planner === undefined) this.planner = this.allocate(this.binary.pages) ?? null;
    const { planner } = this;
    if (!planner) return undefined;
    this.layOut(planner, parameters, false);
    const pages = planner.layout.$pages() + Math.ceil(room / PAGE_BYTES);
    const instance = this.takeSpare(pages) ?? this.allocate(Math.max(pages, Math.min(SLACK * pages, MOST_PAGES)));
    if (!instance) return undefined;
    this.layOut(instance, parameters, zeroes);
    this.inUse.set(instance.exports, instance);
    return instance.exports;
  }

  /** Lets a later instance have the memory. Neither the exports nor their arrays may be used afterwards. */
  release(exports: Exports): void {
    const instance = this.inUse.get(exports);
    if (!instance) return;
    this.inUse.delete(exports);
    instance.callback = undefined;
    let spares = this.spares?.deref();
    if (!spares) this.spares = new WeakRef((spares = []));
    if (spares.length === MOST_SPARES) spares.shift();
    spares.push(instance);
    spares.sort((a, b) => a.buffer.byteLength - b.buffer.byteLength);
  }

  private takeSpare(pages: number): Instance<Exports> | undefined {
    const spares = this.spares?.deref() ?? [];
    const index = spares.findIndex(({ buffer }) => buffer.byteLength >= pages * PAGE_BYTES);
    return index < 0 ? undefined : spares.splice(index, 1)[0];
  }

  private allocate(pages: number): Instance<Exports> | undefined {
    try {
      this.compiled ??= new WebAssembly.Module(decode(this.binary.base64));
      // It never grows: that would detach the buffer, after which V8 checks every typed array access in the thread.
      const memory = new WebAssembly.Memory({ initial: Math.ceil(pages) });
      const callback = (value: number) => instance.callback?.(value);
      const { exports } = new WebAssembly.Instance(this.compiled, { env: { memory, callback } });
      const { buffer } = memory;
      const layout = exports as unknown as Layout;
      const instance: Instance<Exports> = { layout, buffer, exports: this.bind(exports, layout, buffer) };
      return instance;
    } catch {
      // There is no WebAssembly, a page forbids it, or there is no room for its memory.
      return undefined;
    }
  }

  private layOut(instance: Instance<Exports>, parameters: Arguments, zeroes: boolean): void {
    const { layout, buffer } = instance;
    const isReal = instance !== this.planner;
    layout.$reset(zeroes, !isReal);
    const numbers = parameters.map((value) => {
      if (typeof value === 'function' && isReal) instance.callback = value;
      if (typeof value !== 'object') return typeof value === 'function' ? 0 : Number(value);
      const address = layout.$reserve(value.byteLength) >>> 0;
      if (isReal) new Uint8Array(buffer, address).set(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
      return address;
    });
    layout.$layOut(...numbers);
  }

  /** Gives the exports the shape of the source: fields for variables, typed arrays for addresses, and booleans. */
  private bind(exports: WebAssembly.Exports, layout: Layout, buffer: ArrayBuffer): Exports {
    const members: PropertyDescriptorMap = {};
    for (const [exported, member] of Object.entries(exports)) {
      const [name, accessor] = exported.split('$');
      const type = this.binary.types[name];
      const isFunction = typeof member === 'function';
      const call = isFunction ? (member as () => number) : () => (member as WebAssembly.Global).value as number;
      const convert = (value: number) =>
        'BYTES_PER_ELEMENT' in type
          ? new type(buffer, value >>> 0, Math.floor(layout.$bytesFrom(value) / type.BYTES_PER_ELEMENT))
          : value !== 0;
      const typed = type && accessor !== 'set' ? (...numbers: []) => convert(call(...numbers)) : call;
      if (name) members[name] = { ...members[name], [accessor ?? (isFunction ? 'value' : 'get')]: typed };
    }
    return Object.defineProperties({}, members) as Exports;
  }
}

/** A module that was compiled from a class, which also runs as it is and gives the same results. */
export class PortableModule<Arguments extends Argument[], Exports extends object> extends Module<Arguments, Exports> {
  constructor(
    private readonly source: new (...parameters: Arguments) => Exports,
    binary: Binary,
  ) {
    super(binary);
  }

  /** An instance in WebAssembly, unless none can be had or the problem `isSmall`, so that one would not pay. */
  create(parameters: Arguments, options: Options & { isSmall?: boolean } = {}): Exports {
    const isPlain = options.isSmall && !this.binary.isChecked;
    return (isPlain ? undefined : this.instantiate(parameters, options)) ?? new this.source(...parameters);
  }
}

function decode(base64: string): Uint8Array<ArrayBuffer> {
  // Node 20's atob takes a millisecond for each 10 kB.
  if (typeof globalThis.Buffer === 'function') return globalThis.Buffer.from(base64, 'base64');
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
