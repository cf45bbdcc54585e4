import { example } from '../../support/server.js';

/** The example as a fragment. */
export const SHELL = /<body>(.*)<\/body>/s.exec(example('app-shell/basic'))[1].replace(/(?<=<\/?)main/g, 'div');
