#!/usr/bin/env node
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { siteServer } from './serve.ts';

const HOST = '127.0.0.1';

/** A browser keeps saved layouts by port, so the port is fixed and a busy one is not swapped for another. */
const USUAL_PORT = 2708;

const HELP = `Usage: bytelens [--port N]

Serves Bytelens on this machine only, and prints its address.

  -p, --port N    the port; 0 takes any free one (default ${USUAL_PORT})
  -h, --help      print this help
  -v, --version   print the version`;

function quit(message: string, code: number): never {
  console.error(`bytelens: ${message}`);
  process.exit(code);
}

function readOptions() {
  try {
    const options = {
      port: { type: 'string', short: 'p' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    } as const;
    return parseArgs({ options }).values;
  } catch (error) {
    return quit(
      `${error instanceof Error ? (error.message.split(/\.\s/)[0] ?? '') : ''}. See bytelens --help.`,
      2,
    );
  }
}

function serve(port: string): void {
  const site = fileURLToPath(new URL('../../app/', import.meta.url));
  if (!/^\d{1,5}$/.test(port) || Number(port) > 65_535)
    quit(`the port is a number from 0 to 65535, not "${port}".`, 2);
  if (!existsSync(site)) quit('the app is not built. Run npm run build.', 1);
  const server = siteServer(site);
  server.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    const why =
      code === 'EADDRINUSE'
        ? 'is already in use'
        : code === 'EACCES'
          ? 'needs more privileges'
          : `cannot be opened (${message})`;
    quit(`port ${port} ${why}. Choose another with --port N, or any free one with --port 0.`, 1);
  });
  server.listen(Number(port), HOST, () => {
    const address = server.address();
    console.log(
      `Bytelens is at http://${HOST}:${typeof address === 'object' && address ? address.port : port}/`,
    );
  });
}

const { help, version, port = String(USUAL_PORT) } = readOptions();
if (help) console.log(HELP);
else if (version)
  console.log(
    (
      JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8')) as {
        version: string;
      }
    ).version,
  );
else serve(port);
