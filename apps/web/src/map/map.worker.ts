import type { Column } from '../page/column-form.js';
import { checkUnchanged } from '../page/unchanged.js';
import { type JobContext, serve } from '../remote.js';
import { fetchTowns } from '../towns.js';
import { type Frame, Labeller } from './labeller.js';
import { PlaceSet } from './place-set.js';
import { type PlaceOptions, type PlaceRole, readPlaces } from './places.js';

/** Fetches once. A failure is tried again at once, and then whenever the towns are next needed. */
function townsOf(part: 'large' | 'small', before?: () => Promise<PlaceSet>): () => Promise<PlaceSet> {
  let loading: Promise<PlaceSet> | undefined;
  const load = async () => new PlaceSet(await fetchTowns(part), (await before?.())?.size);
  return () =>
    (loading ??= load()
      .catch(load)
      .catch((cause: unknown) => {
        loading = undefined;
        throw new Error('The towns could not be fetched. Move the map to try again.', { cause });
      }));
}

const largeTowns = townsOf('large');
const towns = [largeTowns, townsOf('small', largeTowns)];
let labeller = new Labeller(towns);

const jobs = {
  /** Switches to a file's places, and says where they lie. */
  async open(
    { file, options }: { file: File; options: PlaceOptions },
    { signal, report }: JobContext<Column<PlaceRole>[]>,
  ) {
    await checkUnchanged(file);
    const { places, warnings } = await readPlaces(file, file.name, options, report);
    signal.throwIfAborted();
    const own = new PlaceSet(places);
    labeller = new Labeller([() => own]);
    return { extent: own.extent, warnings };
  },
  openTowns: () => void (labeller = new Labeller(towns)),
  find: (name: string) => labeller.find(name),
  label: (frame: Frame) => labeller.label(frame),
};

export type MapJobs = typeof jobs;
serve(jobs);
