/** Every tuning value of the package. One unit of work is about one use visited, some 5 ns. */
export const TUNING = {
  /** Seconds between two reports of progress at least, and at most while there is no news. */
  leastReportSeconds: 0.02,
  reportSeconds: 0.25,
  /** Items from which small flow problems are no longer solved together. A flow cannot pause. */
  flowBatch: 4096,
  /** A component goes straight to the graph solver if it has at most this many edges for each of its items and uses. */
  edgesPerEntry: 12,
} as const;
