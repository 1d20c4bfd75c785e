#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import open from 'open';
import { listen, LOOPBACK, siteServer } from './server.ts';

const USUAL_PORT = 4180;

const USAGE = `Usage: lexbounds [--port N] [--no-open] [--version]

  --port N    Serve on this port; 0 takes any free one. The default is ${USUAL_PORT}, or a free one if that is taken.
  --no-open   Do not open a browser.
  --version   Print the version.

Set LEXBOUNDS_PUBLIC_URL to the address of a published copy, and Copy link will use it.`;

function version(): string {
  const manifest = readFileSync(new URL('../../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

async function main(): Promise<void> {
  const { values } = parseArgs({
    options: {
      port: { type: 'string' },
      'no-open': { type: 'boolean' },
      version: { type: 'boolean', short: 'v' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(version());
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535)) {
    throw new Error(`--port takes a number from 0 to 65535, not "${values.port}".`);
  }

  const server = siteServer(
    fileURLToPath(new URL('../../site', import.meta.url)),
    process.env.LEXBOUNDS_PUBLIC_URL,
  );
  const port = await listen(server, Number(values.port ?? USUAL_PORT)).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EADDRINUSE') throw error;
      if (values.port === undefined) return listen(server, 0);
      throw new Error(`Port ${values.port} is in use. Choose another with --port.`);
    },
  );
  const address = `http://${LOOPBACK}:${port}/`;
  console.log(`Lexbounds is at ${address}\nPress Ctrl+C to stop.`);
  if (values['no-open']) return;
  // Failing to open a browser is ignored, since the server is of use without one.
  const browser = await open(address).catch(() => undefined);
  browser?.on('error', () => undefined);
}

main().catch((error: Error) => {
  console.error(`lexbounds: ${error.message}\nRun lexbounds --help for the options.`);
  process.exitCode = 1;
});
