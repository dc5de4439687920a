import { parseInstance, type InstanceData } from '../papers/jcap/instance.js';
import { parseJson } from './json.js';
import { readText } from './text.js';

/**
 * One `jcap` instance, in the form of data/jcap/tiny.json.
 * @throws InputError that names the file, and the field and position of whatever is wrong.
 */
export function readInstanceFile(path: string): Promise<InstanceData> {
  return readText(path, undefined, async (text) => {
    const data = await parseJson(text);
    parseInstance(data);
    return data as InstanceData;
  });
}
