#!/usr/bin/env node
/** `pipit-admin check <url>`. It exits with 1 on a fault, and with 2 if it was not understood. */
import { readArguments, USAGE, type Command } from './arguments.js';
import { chooseSetUp } from './choose-set-up.js';
import { formatResult } from './format-result.js';
import { checkSchema } from './schema/check-schema.js';
import { formatSchemaResult } from './schema/format-schema-result.js';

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

/** Prints its report, and gives whether all is well. */
async function run(command: Command): Promise<boolean> {
  if (typeof command.options.schema === 'string') {
    const result = await checkSchema(command);
    console.log(formatSchemaResult(result));
    return result.ok;
  }
  const result = await chooseSetUp(command);
  console.log(formatResult(result));
  return result.report.ok;
}

const command = await commandIn(process.argv.slice(2));
if (command) {
  try {
    process.exitCode = (await run(command)) ? 0 : 1;
  } catch (error) {
    const { message, cause } = error as Error;
    const reason = ((cause as Error | undefined)?.cause as Error | undefined)?.message;
    console.error(
      `Could not read ${command.options.url || command.options.schema}\n${message}${reason ? ` (${reason})` : ''}`,
    );
    process.exitCode = 1;
  }
}
