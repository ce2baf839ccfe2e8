import { element, find } from './dom.js';

/** Takes files from a drop zone's input, and those dropped anywhere in its view, or in the given area. */
export function onFile(zoneSelector: string, listener: (files: File[]) => unknown, area = 'main'): void {
  const zone = find(zoneSelector);
  const input = find(`${zoneSelector} input`, HTMLInputElement);
  const view = zone.closest<HTMLElement>(area) ?? zone;
  input.addEventListener('change', () => {
    if (input.files?.length) listener([...input.files]);
    // So that the same file, once corrected, can be chosen again.
    input.value = '';
  });
  view.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    zone.classList.add('over');
  });
  view.addEventListener('dragleave', () => zone.classList.remove('over'));
  view.addEventListener('drop', (event) => {
    zone.classList.remove('over');
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation();
    listener([...event.dataTransfer.files]);
  });
}

export function onlyFile(files: File[]): File {
  if (files.length > 1) throw new Error('Drop one file at a time here.');
  return files[0];
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  element('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
