import { randomUUID } from 'node:crypto';
import { Router } from 'express';
import { isHtmx, leaveFor, textOf, textsOf } from './http.js';
import { countsOf, listingOf, search } from './listing.js';
import { readForm } from './project-form.js';
import { inDays } from './sample-data.js';

export const projects = Router();

function renderList({ session, query }, response, form) {
  const listing = listingOf(session.projects, query);
  response.render('pages/projects', { listing, counts: countsOf(session.projects), form });
}

/** htmx gets the modal alone. Without it, the modal comes on top of the list. */
function renderForm(request, response, form) {
  // A tag that was just typed must come back with a refused form.
  const knownTags = [...new Set([...request.session.projects, form.values].flatMap(({ tags }) => tags))].sort();
  const context = { action: request.path, isNew: !request.project, knownTags, ...form };
  if (isHtmx(request)) response.render('parts/project-modal', { form: context });
  else renderList(request, response, context);
}

/** The page that htmx sent the request from, with its filter, order and page number. */
function currentPage(request) {
  return /\/projects(\/[\w-]+)?(\?[^#]*)?(?=#|$)/.exec(request.get('HX-Current-URL'))?.[0].replace('/new', '');
}

function save(request, response) {
  const { session, project } = request;
  const others = session.projects.filter((other) => other !== project);
  const form = readForm(request.body, others);
  if (form.firstError) {
    // Only the form is replaced, so the modal stays open and still knows of the unsaved changes.
    response.status(422).set({ 'HX-Retarget': '#project-form', 'HX-Reselect': '#project-form' });
    return renderForm(request, response, form);
  }

  const text = project ? 'edited the project' : 'created the project';
  const saved = Object.assign(project ?? { id: randomUUID(), activity: [] }, form.values);
  saved.activity.unshift({ person: session.person, text, date: inDays(0) });
  session.notes = { toast: `${saved.name} was saved.` };
  if (!project) session.projects.push(saved);

  const page = project && currentPage(request);
  if (!page) return leaveFor(`/projects/${saved.id}`, request, response);
  session.notes.focus = saved.id;
  response.redirect(303, page);
}

function finish(project, person) {
  Object.assign(project, { status: 'done', progress: 100 });
  project.activity.unshift({ person, text: 'marked the project as done', date: inDays(0) });
}

projects.param('id', (request, response, next, id) => {
  request.project = request.session.projects.find((project) => project.id === id);
  if (request.project) return next();
  if (!isHtmx(request)) return next('router');
  // A page that was left open offered it.
  request.session.notes = { toast: 'That project no longer exists.', tone: 'warning' };
  leaveFor('/projects', request, response);
});

projects.get('/projects', (request, response) => renderList(request, response));

projects.get('/search', ({ session, query }, response) =>
  response.render('parts/search-results', { matches: search(session.projects, textOf(query, 'q')) }),
);

projects
  .route('/projects/new')
  .get((request, response) =>
    renderForm(request, response, {
      values: { owner: request.session.person, status: 'planned', due: inDays(30), progress: 0, tags: [] },
    }),
  )
  .post(save);

projects.post('/projects/bulk', (request, response) => {
  const { session, body } = request;
  const ids = textsOf(body, 'ids');
  const chosen = session.projects.filter(({ id }) => ids.includes(id));
  const change = textOf(body, 'change');
  if (change === 'delete') session.projects = session.projects.filter((project) => !chosen.includes(project));
  else if (change === 'finish') for (const project of chosen) finish(project, session.person);
  else return response.sendStatus(400);

  const subject = chosen.length === 1 ? '1 project was' : `${chosen.length} projects were`;
  session.notes = { toast: `${subject} ${change === 'delete' ? 'deleted' : 'marked as done'}.`, focus: 'table' };
  response.redirect(303, currentPage(request) ?? '/projects');
});

projects.get('/projects/:id', ({ project }, response) => response.render('pages/project', { project }));

projects
  .route('/projects/:id/edit')
  .get((request, response) => renderForm(request, response, { values: request.project }))
  .post(save);

projects.post('/projects/:id/delete', (request, response) => {
  const { session, project } = request;
  session.projects = session.projects.filter((other) => other !== project);
  session.notes = { toast: `${project.name} was deleted.`, focus: project.id };
  response.redirect(303, currentPage(request) ?? '/projects');
});
