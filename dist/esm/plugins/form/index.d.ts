export { ConfirmLeave } from './confirm-leave.js';
export { Form } from './form.js';
export { SubmitOnce } from './submit-once.js';
