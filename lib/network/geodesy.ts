import type { Point } from './layout.js';

export interface Place {
  latitudeDeg: number;
  longitudeDeg: number;
}

/** The mean radius of the Earth. */
const EARTH_RADIUS_M = 6_371_008.8;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** The middle of some places. Longitudes are averaged as angles, so the 180th meridian does no harm. */
export function centreOf(places: Iterable<Place>): Place {
  let [count, latitudes, sines, cosines] = [0, 0, 0, 0];
  for (const { latitudeDeg, longitudeDeg } of places) {
    count++;
    latitudes += latitudeDeg;
    sines += Math.sin(longitudeDeg * RADIANS_PER_DEGREE);
    cosines += Math.cos(longitudeDeg * RADIANS_PER_DEGREE);
  }
  return { latitudeDeg: latitudes / count, longitudeDeg: Math.atan2(sines, cosines) / RADIANS_PER_DEGREE };
}

/**
 * The azimuthal equidistant projection about `centre`. Within d of the centre, lengths are off by at most about
 * (d / R)² / 6: 4e-9 at 1 km, 4e-5 at 100 km, 0.4 % at 1000 km.
 */
export function project(place: Place, centre: Place): Point {
  const latitude = place.latitudeDeg * RADIANS_PER_DEGREE;
  const origin = centre.latitudeDeg * RADIANS_PER_DEGREE;
  const turn = (place.longitudeDeg - centre.longitudeDeg) * RADIANS_PER_DEGREE;
  const east = Math.cos(latitude) * Math.sin(turn);
  const north = Math.cos(origin) * Math.sin(latitude) - Math.sin(origin) * Math.cos(latitude) * Math.cos(turn);
  const up = Math.sin(origin) * Math.sin(latitude) + Math.cos(origin) * Math.cos(latitude) * Math.cos(turn);
  const sine = Math.hypot(east, north);
  const metres = sine === 0 ? 0 : (EARTH_RADIUS_M * Math.atan2(sine, up)) / sine;
  return { xM: metres * east, yM: metres * north };
}

/** The inverse of `project`. */
export function unproject({ xM, yM }: Point, centre: Place): Place {
  const origin = centre.latitudeDeg * RADIANS_PER_DEGREE;
  const [arc, bearing] = [Math.hypot(xM, yM) / EARTH_RADIUS_M, Math.atan2(xM, yM)];
  const [east, north, up] = [Math.sin(arc) * Math.sin(bearing), Math.sin(arc) * Math.cos(bearing), Math.cos(arc)];
  const polar = up * Math.sin(origin) + north * Math.cos(origin);
  const outward = up * Math.cos(origin) - north * Math.sin(origin);
  return {
    latitudeDeg: Math.atan2(polar, Math.hypot(east, outward)) / RADIANS_PER_DEGREE,
    longitudeDeg: centre.longitudeDeg + Math.atan2(east, outward) / RADIANS_PER_DEGREE,
  };
}
