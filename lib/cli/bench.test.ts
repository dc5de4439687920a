import { expect, test } from 'vitest';
import { cellcache } from '../testing/cli.js';
import { scratchFolder } from '../testing/files.js';

test.each([
  ['bench growth solver', 'Did you mean "solvers"?'],
  ['bench --trials 5', 'trials has no effect'],
])('%s is refused before any work', async (command, message) => {
  expect(await cellcache(scratchFolder(), command)).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
