/** A reporter for Node's test runner that ends a run with its counts. */
export default async function* summary(events) {
  const counts = { 'test:pass': 0, 'test:fail': 0 };
  for await (const { type, data } of events) {
    if (type in counts) counts[type]++;
    if (type === 'test:fail') yield `FAILED ${data.name}: ${data.details.error.cause ?? data.details.error}\n`;
  }
  yield `Engines: webkit\n${counts['test:pass']} passed, ${counts['test:fail']} failed\n`;
}
