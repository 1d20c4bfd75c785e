import * as v from 'valibot';
import { create } from 'zustand';
import { attempt, InputError } from '../language/errors.ts';
import { fragmentOf, holdsLink, looksLikeLink, scenarioOf } from '../scenario/link.ts';
import type { Tab } from '../scenario/schema.ts';
import { draftsSchema } from '../scenario/work.ts';
import { followPage, openInPage, saveWork, sceneInPage, startPage } from './page.ts';
import type { Drafts } from './scene.ts';
import { hasUnstoredWork, keep, recall } from './storage.ts';

/** Safari throws after 100 history changes in 30 seconds. This stays under that however fast the edits come. */
const WRITE_EVERY_MS = 350;
/** Writing the address costs a frame, so it is put off until a drag or typing has paused for this long. */
const PAUSE_MS = 60;
const LONGEST_WAIT_MS = 5000;
const RETRY_AFTER_MS = 2000;

/** Why the last link could not be opened, until that is dismissed or another one opens. */
export const useLinkProblem = create<{ readonly problem: string | null }>(() => ({ problem: null }));

export function dismissLinkProblem(): void {
  useLinkProblem.setState({ problem: null });
}

/** Opens a link from any host, or says why not and leaves the scenario as it is. */
export function openLink(link: string, drafts?: Drafts, open = openInPage): boolean {
  const scenario = attempt(() => scenarioOf(link));
  const failed = scenario instanceof InputError;
  useLinkProblem.setState({ problem: failed ? scenario.reason : null });
  if (!failed) open(scenario, { drafts, isOwn: !scenario.lecture });
  return !failed;
}

/** A model, a caption or a title may mention a link, so there it stays text. */
const FIELDS_FOR_PROSE = '[contenteditable], input[type=text], input:not([type]), textarea:not([rows="1"])';

/** Opens a link that is pasted among other words, as in a whole mail. A link alone is one of the shortcuts. */
function openMentionedLink(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData('text') ?? '';
  const isProse = event.target instanceof Element && event.target.closest(FIELDS_FOR_PROSE) !== null;
  if (isProse || looksLikeLink(text) || !holdsLink(text)) return;
  event.preventDefault();
  openLink(text);
}

let timer: ReturnType<typeof setTimeout> | undefined;
let behind = false;
let addressedTab: Tab | undefined;

let changedAt = 0;
let behindSince = 0;

function writeWhenCalm(): void {
  const now = performance.now();
  if (now - changedAt < PAUSE_MS && now - behindSince < LONGEST_WAIT_MS)
    timer = setTimeout(writeWhenCalm, PAUSE_MS);
  else writeAddress();
}

function writeAddress(): void {
  timer = undefined;
  if (!behind) return;
  behindSince = performance.now();
  let wait = WRITE_EVERY_MS;
  try {
    const { scenario, drafts } = sceneInPage().store.getState();
    const hash = `#${fragmentOf(scenario)}`;
    // Going to another view is the one change that the browser's Back is expected to undo.
    const isNewPlace = scenario.tab !== addressedTab && scenario.frame === 'page' && !scenario.lecture;
    // Text that cannot be read is in no link, so the history entry carries it through a reload and Back.
    history[isNewPlace && location.hash !== hash ? 'pushState' : 'replaceState']({ drafts }, '', hash);
    addressedTab = scenario.tab;
    // Chromium ignores a throttled call, where other browsers throw.
    behind = location.hash !== hash;
  } catch {
    wait = RETRY_AFTER_MS;
  }
  timer = setTimeout(writeWhenCalm, wait);
}

function writeNow(): void {
  clearTimeout(timer);
  writeAddress();
}

const lastWrite = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ before: v.string(), after: v.string(), state: v.unknown() }),
);

/** A reload asks for the address as it was before the leaving page's last write, so that write is made again. */
function redoLastWrite(): void {
  const { success, output } = v.safeParse(lastWrite, recall('last-write', 'sessionStorage'));
  const [load] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (success && output.before === location.hash && load?.type === 'reload')
    history.replaceState(output.state, '', output.after);
}

function scheduleWrite(): void {
  if (!behind) behindSince = performance.now();
  behind = true;
  changedAt = performance.now();
  timer ??= setTimeout(writeWhenCalm, PAUSE_MS);
}

/** Restores a link's # if it arrived as %23, in the query or on a host that serves this page under any path. */
function unescapeHash(): void {
  const [address] = location.href.split('#');
  // The last %23 is the link's, since the name of a folder may have a # too.
  const [, page, fragment] = /^(.*)%(?:25)*23(.*)$/.exec(address) ?? [];
  if (fragment && holdsLink(`#${fragment}`) && !holdsLink(location.hash))
    history.replaceState(null, '', `${page}#${fragment}`);
}

/** Opens the link in the address. A bad one stays there until the next edit, so that it can be seen and mended. */
function readAddress({ hash }: Pick<URL, 'hash'>, open: typeof openInPage): void {
  behind = false;
  const { success, output } = v.safeParse(v.object({ drafts: draftsSchema }), history.state);
  // A link that had to be recovered is written afresh, so that it is whole when it is copied from here.
  if (
    hash.length <= 1 ||
    (openLink(hash, success ? output.drafts : {}, open) && !/^#v\d+-\d+-\w+$/.test(hash))
  )
    scheduleWrite();
  addressedTab = sceneInPage().scenario.tab;
}

function beforeLeaving(event: BeforeUnloadEvent): void {
  const before = location.hash;
  writeNow();
  saveWork();
  keep(
    'last-write',
    JSON.stringify({ before, after: location.hash, state: history.state }),
    'sessionStorage',
  );
  if (hasUnstoredWork()) event.preventDefault();
}

/** Opens the scenario in the address, and from then on keeps the two the same. */
export function followAddress(): void {
  redoLastWrite();
  unescapeHash();
  readAddress(location, startPage);
  // The event's link is used, since a write that was due may have replaced it in the address meanwhile.
  addEventListener('hashchange', ({ newURL }: HashChangeEvent) => readAddress(new URL(newURL), openInPage));
  followPage(scheduleWrite);
  addEventListener('paste', openMentionedLink, { capture: true });
  // Someone reaching for the address bar must find it up to date.
  addEventListener('blur', writeNow);
  // A phone may close a hidden tab without any further event.
  document.addEventListener('visibilitychange', saveWork);
  addEventListener('beforeunload', beforeLeaving);
}
