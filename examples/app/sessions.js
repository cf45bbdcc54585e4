import { randomUUID } from 'node:crypto';
import { Router } from 'express';
import { leaveFor, textOf } from './http.js';
import { sampleProjects } from './sample-data.js';

export const DEMO = { email: 'ana@example.com', password: 'tracker', person: 'ana' };

/** Each session has its own copy of the sample data, so signing in again starts afresh. */
const sessions = new Map();

const idOf = (request) => /(?:^|; )tracker=([^;]+)/.exec(request.get('Cookie'))?.[1];

export const signIn = Router()
  .get('/sign-in', (_request, response) => response.render('pages/sign-in', { demo: DEMO }))
  .post('/sign-in', (request, response) => {
    const email = textOf(request.body, 'email');
    if (email.toLowerCase() !== DEMO.email || request.body.password !== DEMO.password) {
      return response.status(422).render('pages/sign-in', { demo: DEMO, email, isRefused: true });
    }
    const id = randomUUID();
    sessions.set(id, { person: DEMO.person, projects: sampleProjects(), notes: { toast: 'You are signed in.' } });
    response.cookie('tracker', id, { httpOnly: true, sameSite: 'lax' }).redirect(303, '/projects');
  })
  .post('/sign-out', (request, response) => {
    sessions.delete(idOf(request));
    response.clearCookie('tracker').redirect(303, '/sign-in');
  });

export function requireSession(request, response, next) {
  const session = sessions.get(idOf(request));
  if (!session) return leaveFor('/sign-in', request, response);
  request.session = session;
  response.set('Cache-Control', 'no-store');
  // Notes are for the next response only: a toast to show, and the id of the project whose controls get the focus.
  Object.assign(response.locals, { me: session.person, ...session.notes });
  session.notes = {};
  next();
}
