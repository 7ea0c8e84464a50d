#!/usr/bin/env node
/** `pipit-admin check <url>`. It exits with 1 on a fault, and with 2 if it was not understood. */
import { readArguments, USAGE, type Command } from './arguments.js';
import { chooseSetUp } from './choose-set-up.js';
import { formatResult } from './format-result.js';

async function commandIn(args: string[]): Promise<Command | undefined> {
  try {
    const command = await readArguments(args);
    if (!command) console.log(USAGE);
    return command;
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${USAGE}`);
    process.exitCode = 2;
  }
}

const command = await commandIn(process.argv.slice(2));
if (command) {
  try {
    const result = await chooseSetUp(command);
    console.log(formatResult(result));
    process.exitCode = result.report.ok ? 0 : 1;
  } catch (error) {
    const { message, cause } = error as Error;
    const reason = ((cause as Error | undefined)?.cause as Error | undefined)?.message;
    console.error(`Could not read ${command.options.url}\n${message}${reason ? ` (${reason})` : ''}`);
    process.exitCode = 1;
  }
}
