import { ColumnForm } from '../page/column-form.js';
import { find, reportingTo, setText } from '../page/dom.js';
import { showWarnings } from '../page/figures.js';
import { onFile, onlyFile } from '../page/files.js';
import { Question } from '../page/question.js';
import { ReaderForm } from '../page/reader-form.js';
import type { Remote } from '../remote.js';
import type { MapJobs } from './map.worker.js';
import type { Box } from './projection.js';

const ROLE_TITLES = { name: 'Name', latitude: 'Latitude', longitude: 'Longitude', weight: 'Weight' };

/** Chooses between the towns and a file of places, and asks how to read it. */
export class PlacesPicker {
  private readonly question = new Question(() => showWarnings('#places-warnings', []));
  private readonly columns = new ColumnForm('#places-columns', ROLE_TITLES, [], () => void this.read());
  private readonly form = new ReaderForm('#places-options', ['member', 'encoding', 'decimal', 'header'], (option) =>
    this.columns.readerChanged(option),
  );
  /** What the forms are about, read or refused. */
  private file?: File;
  private inUse = 'the towns';

  /** `opened` gets no extent for the towns. */
  constructor(
    private readonly worker: Remote<MapJobs>,
    private readonly opened: (extent?: Box) => void,
  ) {
    onFile('#places-drop', (files) => reportingTo('#map-error', () => this.choose(onlyFile(files))));
    find('#show-towns').addEventListener('click', () => void this.choose(undefined));
  }

  private choose(file: File | undefined): Promise<void> {
    this.file = file;
    this.form.clear();
    this.columns.clear();
    setText('#places-title', file ? `How to read ${file.name}` : '');
    find('#show-towns').hidden = !file;
    return this.read();
  }

  private read(): Promise<void> {
    const { worker, file, form, columns } = this;
    const discard = this.question.renew();
    const open = async () => {
      const options = { ...form.options, roles: columns.roles };
      const read = file
        ? await form.watch(
            worker.call('open', { file, options }, { discard, onProgress: (found) => columns.show(found) }),
          )
        : await worker.call('openTowns', undefined, { discard });
      this.inUse = file?.name ?? 'the towns';
      showWarnings('#places-warnings', read?.warnings ?? []);
      find('#town-weights').hidden = Boolean(file);
      this.opened(read?.extent);
    };
    return reportingTo('#map-error', open, () => `In use: ${this.inUse}.`);
  }
}
