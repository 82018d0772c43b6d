import { getOrAdd } from '../../base/collections.js';
import { digestOf } from '../../base/digest.js';
import { NO_CLASS, type TestEvent } from '../../model/events.js';
import { detached, LONGEST_TEXT, readXml, type Attributes, type XmlState } from './xml.js';

type Result = TestEvent['result'];

interface Fault {
  readonly message: string;
  trace: string;
}

interface Case {
  readonly className: string;
  readonly name: string;
  readonly ms: number;
  /** In order. Failures and errors of one attempt count once. */
  readonly faults: Fault[];
  result: Result;
}

const MOST_FAILURES = 500;
const MOST_CLASSES = 10_000;
const MOST_ATTEMPTS = 12;
const LONGEST_NAME = 500;
const OTHER_CLASSES = '(other classes)';
/** Stands for the test of a failure that is in no case, as when a set-up fails. */
const OF_THE_SUITE = '(the suite)';
const FAILED = /^(failure|error)$/;
const TRIED_AGAIN = /^(flaky|rerun)(Failure|Error)$/;

/** Turns one task's JUnit XML into test events. Only failed tests are kept one by one: the others are counted. */
export class JUnitResults {
  readonly #task: string;
  readonly #attempts = new Map<string, TestEvent[]>();
  readonly #counts = new Map<string, Map<Result, { count: number; ms: number }>>();
  #files = 0;

  constructor(task: string) {
    this.#task = task;
  }

  read(path: string): Promise<XmlState> {
    const file = this.#files++;
    const suites: string[] = [];
    let current: Case | undefined;
    let fault: Fault | undefined;
    let inOutput = false;
    const end = () => {
      if (current) this.#add(current, file);
      current = undefined;
    };
    return readXml(path, {
      roots: ['testsuite', 'testsuites'],
      open: (name, attributes) => {
        if (name === 'testsuite') suites.push(attributes.name ?? '');
        else if (name === 'testcase') {
          end();
          current = caseOf(attributes, suites.at(-1));
        } else if (name.startsWith('system-')) inOutput = true;
        else {
          if (FAILED.test(name)) current ??= caseOf({ name: OF_THE_SUITE }, suites.at(-1));
          if (current) fault = readChild(current, name, attributes) ?? fault;
        }
      },
      text: (text) => {
        if (fault && !inOutput && fault.trace.length < LONGEST_TEXT) fault.trace += text;
      },
      close: (name) => {
        if (name === 'testsuite') suites.pop();
        else if (name.startsWith('system-')) inOutput = false;
        else if (FAILED.test(name) || TRIED_AGAIN.test(name)) {
          fault = undefined;
          if (current?.name === OF_THE_SUITE) end();
        } else if (name === 'testcase') end();
      },
    });
  }

  events(): TestEvent[] {
    const onlyCounted = [...this.#counts].flatMap(([className, byResult]) =>
      [...byResult].map(([result, { count, ms }]) => ({
        ...this.#event(className, `(${count} further tests)`, result, 0),
        ms,
        count,
      })),
    );
    return [...onlyCounted, ...[...this.#attempts.values()].flat()];
  }

  #add({ className, name, ms, faults, result }: Case, file: number): void {
    // A repeat in the same file is another attempt. In another file it is another test, as for a second browser.
    const identity = faults.length > 0 || this.#attempts.size > 0 ? `${file}\n${className}\n${name}` : '';
    const isKept = this.#attempts.has(identity) || (faults.length > 0 && this.#attempts.size < MOST_FAILURES);
    if (!isKept) {
      this.#count(className, result, ms);
      return;
    }
    const attempts = getOrAdd(this.#attempts, detached(identity), (): TestEvent[] => []);
    const outcomes = [...faults, ...(result === 'FAILURE' ? [] : [undefined])];
    for (const fault of outcomes) {
      if (attempts.length === MOST_ATTEMPTS) attempts.pop();
      const event = this.#event(
        detached(className),
        detached(name),
        fault ? 'FAILURE' : result,
        attempts.length,
      );
      const trace = fault && detached(fault.trace.trim(), LONGEST_TEXT / 2);
      attempts.push({
        ...event,
        displayName: attempts[0]?.displayName ?? this.#titleOf(event, file),
        ms: ms / outcomes.length,
        message: fault ? detached(fault.message, LONGEST_TEXT / 4) || (trace ?? '') : null,
        trace: trace ?? null,
      });
    }
  }

  /** Gradle's retries are told apart by their JVM, and two files must not look like two attempts. */
  #titleOf({ className, name }: TestEvent, file: number): string {
    const hasTwin = [...this.#attempts.values()].some(
      ([first]) => first?.className === className && first.name === name && first.displayName === name,
    );
    return hasTwin ? `${name} (report ${file + 1})` : name;
  }

  #count(className: string, result: Result, ms: number): void {
    let byResult = this.#counts.get(className);
    byResult ??= getOrAdd(
      this.#counts,
      this.#counts.size < MOST_CLASSES ? detached(className) : OTHER_CLASSES,
      () => new Map<Result, { count: number; ms: number }>(),
    );
    const counted = getOrAdd(byResult, result, () => ({ count: 0, ms: 0 }));
    counted.count++;
    counted.ms += ms;
  }

  #event(className: string, name: string, result: Result, attempt: number): TestEvent {
    return {
      event: 'test',
      task: this.#task,
      startedBy: className,
      jvm: `attempt ${attempt}`,
      className,
      name,
      displayName: name,
      result,
      ms: 0,
      message: result === 'FAILURE' ? 'There are too many failures to keep. See the XML report.' : null,
      trace: null,
    };
  }
}

function caseOf({ classname, name = '', time = '' }: Attributes, suite = ''): Case {
  const seconds = Number(time.includes('.') ? time.replaceAll(',', '') : time.replace(',', '.'));
  return {
    className: shortened([classname, suite].find(Boolean) ?? NO_CLASS),
    name: shortened(name),
    ms: Number.isFinite(seconds) && seconds > 0 ? seconds * 1000 : 0,
    faults: [],
    result: 'SUCCESS',
  };
}

/** Two long names must stay apart, or a pass of one would look like a retry of the other. */
function shortened(name: string): string {
  return name.length <= LONGEST_NAME
    ? name
    : `${name.slice(0, LONGEST_NAME)}… ${digestOf([name]).slice(0, 8)}`;
}

/** Takes in a child of a case, and returns the fault that it opens. */
function readChild(test: Case, element: string, { message = '' }: Attributes): Fault | undefined {
  if (element === 'skipped' && test.result === 'SUCCESS') test.result = 'SKIPPED';
  const isFirstFailure = FAILED.test(element) && test.result !== 'FAILURE';
  if (isFirstFailure) test.result = 'FAILURE';
  if (!isFirstFailure && !(TRIED_AGAIN.test(element) && test.faults.length < MOST_ATTEMPTS)) return undefined;
  const fault = { message, trace: '' };
  test.faults.push(fault);
  return fault;
}
