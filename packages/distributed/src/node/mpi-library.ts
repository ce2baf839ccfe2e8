import { constants } from 'node:os';
import { messageOf } from '../comm/communicator.js';
import { findLibrary } from './find-library.js';

export const INSTALL_OPEN_MPI =
  'install Open MPI (Debian and Ubuntu: apt install openmpi-bin; macOS: brew install open-mpi)';

const ANY = -1;
/** Room for Open MPI's MPI_Status, which starts with the source and the tag. */
const STATUS_INTS = 8;

/** The few calls of Open MPI that a rank needs, on MPI_COMM_WORLD and bytes. A failing call aborts the job. */
export interface Mpi {
  init(): { rank: number; ranks: number };
  /** The bytes must stay alive and unchanged until `isDone` says so of the returned request. */
  startSend(to: number, tag: number, bytes: Uint8Array): BigUint64Array;
  isDone(request: BigUint64Array): boolean;
  probe(): { from: number; tag: number; length: number } | undefined;
  receive(from: number, tag: number, into: Uint8Array): void;
  finalize(): void;
  abort(status: number): void;
}

export async function loadKoffi(): Promise<typeof import('koffi').default> {
  try {
    return (await import('koffi')).default;
  } catch (cause) {
    throw new Error('MPI needs the optional package koffi, which did not load: npm install koffi', { cause });
  }
}

export async function loadMpi(): Promise<Mpi> {
  const koffi = await loadKoffi();
  const name = findLibrary();
  let library: ReturnType<typeof koffi.load>;
  try {
    // Open MPI's plug-ins look for its symbols globally.
    library = koffi.load(name, { global: true });
  } catch (cause) {
    const remedy = `${INSTALL_OPEN_MPI}, or name the library in ANTICLIQUE_LIBMPI`;
    throw new Error(`cannot load ${name} (${messageOf(cause)}): ${remedy}`, { cause });
  }
  // koffi unloads a library as Node ends, but Open MPI 5 leaves hooks in libc. A second reference keeps it loaded.
  library.func('void *dlopen(const char *, int)')(name, constants.dlopen.RTLD_LAZY);
  const bind = (call: string, parameters: string): ((...args: unknown[]) => unknown) =>
    library.func(`int MPI_${call}(${parameters})`);
  // In Open MPI a handle is the address of a global.
  const handle = (symbol: string): unknown => {
    try {
      return library.symbol(symbol);
    } catch (cause) {
      throw new Error(`${name} is not Open MPI's library, and no other works: ${INSTALL_OPEN_MPI}`, { cause });
    }
  };
  const world = handle('ompi_mpi_comm_world');
  const byte = handle('ompi_mpi_byte');
  const init = bind('Init', 'void *, void *');
  const rankOf = bind('Comm_rank', 'void *, void *');
  const sizeOf = bind('Comm_size', 'void *, void *');
  const isend = bind('Isend', 'void *, int, void *, int, int, void *, void *');
  const test = bind('Test', 'void *, void *, void *');
  const iprobe = bind('Iprobe', 'int, int, void *, void *, void *');
  const getCount = bind('Get_count', 'void *, void *, void *');
  const recv = bind('Recv', 'void *, int, void *, int, int, void *, void *');
  const finalize = bind('Finalize', '');
  const abort = bind('Abort', 'void *, int');

  const out = new Int32Array(1);
  const status = new Int32Array(STATUS_INTS);
  return {
    init() {
      init(null, null);
      rankOf(world, out);
      const rank = out[0];
      sizeOf(world, out);
      return { rank, ranks: out[0] };
    },
    startSend(to, tag, bytes) {
      const request = new BigUint64Array(1);
      isend(bytes, bytes.length, byte, to, tag, world, request);
      return request;
    },
    isDone(request) {
      test(request, out, null);
      return out[0] !== 0;
    },
    probe() {
      iprobe(ANY, ANY, world, out, status);
      if (out[0] === 0) return undefined;
      getCount(status, byte, out);
      return { from: status[0], tag: status[1], length: out[0] };
    },
    receive: (from, tag, into) => void recv(into, into.length, byte, from, tag, world, null),
    finalize: () => void finalize(),
    abort: (code) => void abort(world, code),
  };
}
