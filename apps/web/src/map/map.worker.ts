import { serve } from '../remote.js';
import { fetchTowns } from '../towns.js';
import { type Frame, Labeller } from './labeller.js';
import { PlaceSet } from './place-set.js';
import { readPlaces } from './places.js';
import type { Box } from './projection.js';

let large: Promise<PlaceSet> | undefined;
let small: Promise<PlaceSet> | undefined;
const largeTowns = () => (large ??= fetchTowns('large').then((towns) => new PlaceSet(towns)));
const smallTowns = () =>
  (small ??= fetchTowns('small').then(async (towns) => new PlaceSet(towns, (await largeTowns()).size)));

let labeller = new Labeller([largeTowns, smallTowns]);

const jobs = {
  /** Switches to a CSV file's places and says where they lie, or without a file back to the towns. */
  async open(file: File | undefined): Promise<Box | undefined> {
    const own = file && new PlaceSet(await readPlaces(file, file.name));
    labeller = new Labeller(own ? [() => own] : [largeTowns, smallTowns]);
    return own?.extent;
  },
  label: (frame: Frame) => labeller.label(frame),
};

export type MapJobs = typeof jobs;
serve(jobs);
