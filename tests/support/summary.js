/** Ends a run with the engines it used and its counts. */
export default class Summary {
  onBegin(_config, suite) {
    this.suite = suite;
  }

  onEnd() {
    const tests = this.suite?.allTests() ?? [];
    const count = (...outcomes) => tests.filter((test) => outcomes.includes(test.outcome())).length;
    const engines = new Set(tests.map((test) => test.parent.project().name));
    console.log(`Engines: ${[...engines].join(', ')}`);
    console.log(`${count('expected')} passed, ${count('unexpected', 'flaky')} failed, ${count('skipped')} skipped`);
  }
}
