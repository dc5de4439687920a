import { recordingDefaults } from '../../network/recording.js';
import { catalogueDefaults, describeRequests } from '../../network/request-log.js';
import type { Inputs } from '../../study/paper.js';
import { resolveParameters, type Params } from '../../study/parameters.js';
import { parameters } from './parameters.js';
import { districtOf } from './world.js';

export function defaultsFrom({ district, requests, tracks }: Inputs): Params {
  const own = resolveParameters(parameters, {});
  return {
    ...(district?.sites && { stations: Math.min(own.stations, district.sites.length) }),
    ...catalogueDefaults(requests, own.contents),
    ...recordingDefaults(tracks, own),
  };
}

export function replacedBy({ requests, tracks }: Inputs): string[] {
  return [
    ...(tracks ? ['positions', 'areaKm2', 'minSpeedMps', 'maxSpeedMps'] : []),
    ...(requests?.sizesBytes ? ['minSizeMbit', 'maxSizeMbit'] : []),
  ];
}

export function describeData(inputs: Inputs): string {
  const { district, requests, tracks } = inputs;
  if (!requests && !tracks) return `${districtOf(inputs).credit} Movement, requests and sizes are synthetic.`;
  const movement = tracks
    ? `${district?.credit ?? 'Sites are synthetic, drawn along the tracks.'} ${tracks.credit}`
    : `${districtOf(inputs).credit} Movement is synthetic.`;
  return `${movement} ${requests ? describeRequests(requests) : 'Requests and sizes are synthetic.'}`;
}
