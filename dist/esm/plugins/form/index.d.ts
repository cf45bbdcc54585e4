export { ConfirmLeave } from './confirm-leave.js';
export { Enhance } from './enhance.js';
export { Form } from './form.js';
export { SubmitOnce } from './submit-once.js';
