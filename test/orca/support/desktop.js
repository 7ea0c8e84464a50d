/** A display, a session bus and a home folder of their own, with Orca running in them and speaking to nobody. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { startServer } from '../../../scripts/processes.js';
import { installDebianPackages } from '../../servers/install.js';

const PACKAGES =
  'orca xvfb dbus-x11 at-spi2-core xdotool speech-dispatcher speech-dispatcher-espeak-ng chromium procps';

/** Orca's own debug log is buffered and slows it down, so only what it hands to the synthesizer is written out. */
const LOG_SPEECH = `
import os
import orca.debug

log = open(os.path.expanduser("~/speech.log"), "w", buffering=1)

def println(level, text="", *rest, **more):
    if str(text).startswith("SPEECH OUTPUT"):
        log.write(text.replace("\\n", " ") + "\\n")

orca.debug.println = println
`;

const FILES = {
  '.libao': 'default_driver=null\n',
  '.config/speech-dispatcher/speechd.conf': 'AudioOutputMethod "libao"\n',
  '.local/share/orca/orca-customizations.py': LOG_SPEECH,
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: { enableKeyEcho: false, sayAllOnLoad: false, enableBraille: false },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
};

export async function startDesktop() {
  installDebianPackages(PACKAGES.split(' '));
  const home = mkdtempSync(join(tmpdir(), 'pipit-orca-'));
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), text);
  }
  const env = {
    HOME: home,
    XDG_RUNTIME_DIR: home,
    XDG_CONFIG_HOME: join(home, '.config'),
    XDG_DATA_HOME: join(home, '.local/share'),
    LANG: 'C.UTF-8',
    GSETTINGS_BACKEND: 'memory',
    ACCESSIBILITY_ENABLED: '1',
    DBUS_SESSION_BUS_ADDRESS: `unix:path=${home}/bus`,
    SPEECHD_ADDRESS: `unix_socket:${home}/speech`,
  };
  const running = [];
  const start = async (ready, command, ...args) => running.unshift(await startServer(command, args, { env, ready }));
  const has = (name) => () => existsSync(join(home, name));
  const log = () => (has('speech.log')() ? readFileSync(join(home, 'speech.log'), 'utf8') : '');

  // Xvfb finds a free display, and prints its number once it is ready.
  const onLog = (text) => /^\d+$/m.test(text) && (env.DISPLAY = `:${/^\d+$/m.exec(text)[0]}`);
  const screen = ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'];
  running.unshift(await startServer('Xvfb', screen, { onLog, ready: () => env.DISPLAY }));
  await start(has('bus'), 'dbus-daemon', '--session', `--address=${env.DBUS_SESSION_BUS_ADDRESS}`);
  await start(has('at-spi'), '/usr/libexec/at-spi-bus-launcher', '--launch-immediately');
  await start(has('speech'), 'speech-dispatcher', '--run-single', '--timeout', '0', '--socket-path', `${home}/speech`);
  await start(() => /Screen reader on/.test(log()), 'orca');

  return {
    env: { ...process.env, ...env },
    /** Everything that Orca has said, an utterance each. */
    speech: () =>
      [...log().matchAll(/^SPEECH OUTPUT: '(.*?)'\s*(?:voice=\w+)?\s*(?:\{.*|None)?$/gm)].map(([, said]) => said),
    xdotool: (...args) => execFileSync('xdotool', args, { env: { ...process.env, ...env }, timeout: 30_000 }),
    async close() {
      // All at once, since what one has started may live until the bus or the display goes.
      await Promise.all(running.map((program) => program.close()));
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
