import { createApp } from './app.js';
import { DEMO } from './sessions.js';

const server = createApp().listen(Number(process.env.PORT || 3000), '127.0.0.1', (error) => {
  if (error) {
    console.error(`The tracker could not start: ${error.message}. Set PORT to choose another port.`);
    process.exit(1);
  }
  console.log(`Tracker: http://127.0.0.1:${server.address().port}`);
  console.log(`Sign in as ${DEMO.email} with the password ${DEMO.password}`);
});
