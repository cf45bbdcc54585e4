export const PEOPLE = {
  ana: { name: 'Ana Costa', role: 'Product' },
  ben: { name: 'Ben Okafor', role: 'Platform' },
  chen: { name: 'Chen Wei', role: 'Design' },
  dara: { name: 'Dara Novak', role: 'Support' },
  emile: { name: 'Émile Roux', role: 'Mobile' },
  farah: { name: 'Farah Aziz', role: 'Data' },
};

export const STATUSES = {
  planned: { name: 'Planned', icon: 'calendar' },
  active: { name: 'Active', tone: 'informative', icon: 'activity' },
  risk: { name: 'At risk', tone: 'warning', icon: 'warning' },
  done: { name: 'Done', tone: 'success', icon: 'success' },
};

const TAGS = ['Compliance', 'Customer request', 'Growth', 'Internal'];

// Name, status, percent done, days until it is due, summary.
const PROJECTS = [
  ['Accessibility audit', 'active', 65, 12, 'Check every screen by keyboard and fix what blocks people.'],
  ['Billing export', 'risk', 40, 5, 'Let finance download invoices as one file a month.'],
  ['Calendar sync', 'planned', 0, 74, 'Show due dates in the calendars that people already use.'],
  ['Dark theme', 'done', 100, -20, 'Follow the system setting, with a switch to override it.'],
  ['Data retention', 'active', 30, 41, 'Delete what is no longer needed, on a schedule.'],
  ['Email digests', 'active', 80, 9, 'Send one summary a day in place of many notices.'],
  ['Help centre', 'done', 100, -8, 'Answer the twenty most common questions.'],
  ['Import wizard', 'planned', 5, 60, 'Bring projects in from a spreadsheet.'],
  ['Mobile sign-in', 'risk', 55, 3, 'Sign in with a passkey on phones.'],
  ['Offline drafts', 'planned', 0, 95, 'Keep what was typed when the connection drops.'],
  ['Onboarding tour', 'active', 45, 27, 'Lead a new workspace to its first project.'],
  ['Public API', 'active', 70, 33, 'Read and change projects from other tools.'],
  ['Release notes', 'done', 100, -34, 'Publish what changed with every version.'],
  ['Search ranking', 'active', 20, 48, 'Put recent and exact matches first.'],
  ['Status page', 'done', 100, -51, 'Report outages from separate hosting.'],
  ['Team roles', 'risk', 35, 14, 'Tell viewers, editors and owners apart.'],
  ['Usage reports', 'planned', 10, 82, 'Chart activity by team and by month.'],
  ['Webhooks', 'active', 90, 6, 'Tell other systems when a project changes.'],
];

export const inDays = (days) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

export const sampleProjects = () =>
  PROJECTS.map(([name, status, progress, days, summary], index) => {
    const owner = Object.keys(PEOPLE)[index % Object.keys(PEOPLE).length];
    const activity = [{ person: owner, text: 'created the project', date: inDays(-60 - index) }];
    const tags = [TAGS[index % TAGS.length]];
    return { id: String(index + 1), name, status, progress, due: inDays(days), summary, owner, tags, activity };
  });
