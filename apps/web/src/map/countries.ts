import { geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import atlasUrl from 'world-atlas/countries-50m.json?url';
import { fetchAsset } from '../page/fetch-asset.js';
import { type Box, emptyBox, extend, project, projection } from './projection.js';

/** Rings of longitudes and latitudes, the outer one first. */
type Polygon = number[][][];

/** A country's mainland or one of its islands, in world units. */
export class Landmass {
  readonly box: Box = emptyBox();
  private path?: Path2D;

  constructor(private readonly coordinates: Polygon) {
    const degrees = emptyBox();
    for (const ring of coordinates) for (const point of ring) extend(degrees, point[0], point[1]);
    extend(this.box, ...project(degrees.left, degrees.top));
    extend(this.box, ...project(degrees.right, degrees.bottom));
  }

  /** Projected when it is first drawn, since doing the whole world would delay the first labels. */
  get outline(): Path2D {
    const { coordinates } = this;
    return (this.path ??= new Path2D(geoPath(projection).digits(4)({ type: 'Polygon', coordinates }) ?? ''));
  }
}

export async function loadLandmasses(): Promise<Landmass[]> {
  const atlas = (await (await fetchAsset(atlasUrl)).json()) as Topology<{ countries: GeometryCollection }>;
  return feature(atlas, atlas.objects.countries).features.flatMap(({ geometry }) => {
    if (geometry.type === 'Polygon') return [new Landmass(geometry.coordinates)];
    return geometry.type === 'MultiPolygon' ? geometry.coordinates.map((polygon) => new Landmass(polygon)) : [];
  });
}
