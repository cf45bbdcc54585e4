/** Ends a run with the projects it ran and its counts. */
export default class Summary {
  onBegin(_config, suite) {
    this.suite = suite;
  }

  onEnd() {
    const tests = this.suite?.allTests() ?? [];
    const count = (...outcomes) => tests.filter((test) => outcomes.includes(test.outcome())).length;
    const projects = new Set(tests.map((test) => test.parent.project().name));
    console.log(`Projects: ${[...projects].join(', ')}`);
    console.log(`${count('expected')} passed, ${count('unexpected', 'flaky')} failed, ${count('skipped')} skipped`);
  }
}
