import { fileURLToPath } from 'node:url';
import express from 'express';
import nunjucks from 'nunjucks';
import { textOf } from './http.js';
import { searchPeople } from './listing.js';
import { projects } from './projects.js';
import { inDays, PEOPLE, STATUSES } from './sample-data.js';
import { requireSession, signIn } from './sessions.js';

const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const DAY = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeZone: 'UTC' });

export function createApp() {
  const app = express();
  nunjucks
    .configure(pathTo('views'), { autoescape: true, express: app })
    .addGlobal('people', PEOPLE)
    .addGlobal('statuses', STATUSES)
    .addGlobal('inDays', inDays)
    .addFilter('day', (date) => DAY.format(new Date(date)))
    .addFilter('initials', (name) => name.replace(/(\S)\S*\s*/g, '$1'));
  app.set('view engine', 'njk');

  app.use((request, response, next) => {
    response.set('Content-Security-Policy', "default-src 'self'");
    // Cookies do not tell ports apart, so SameSite alone would trust every other server on this host.
    const isForeign = /-site$/.test(request.get('Sec-Fetch-Site'));
    if (request.method === 'POST' && isForeign) response.sendStatus(403);
    else next();
  });
  app.use('/dist', express.static(pathTo('../../dist')));
  app.use('/htmx', express.static(pathTo('../../node_modules/htmx.org/dist')));
  app.use(express.static(pathTo('public')));
  app.use(express.urlencoded(), signIn, requireSession);

  app.get('/', (_request, response) => response.redirect('/projects'));
  app.use(projects);
  app.get('/people', ({ query }, response) => response.json(searchPeople(textOf(query, 'q'))));
  app.get('/team', (request, response) => response.render('pages/team', { projects: request.session.projects }));
  app.use((_request, response) => response.status(404).render('pages/not-found'));
  return app;
}
