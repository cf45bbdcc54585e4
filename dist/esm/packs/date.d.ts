export * from '../plugins/date-picker/index.js';
