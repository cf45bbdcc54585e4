/** Every `words()` option, by plugin. A test holds this to the plugins' schemas. */
export type Strings = {
  autocomplete: Record<'emptyLabel' | 'resultsLabel', string>;
  confirm: Record<'cancelLabel' | 'confirmLabel', string>;
  confirmLeave: Record<'leaveMessage', string>;
  copy: Record<'copiedMessage' | 'failedMessage', string>;
  datePicker: Record<
    | 'changeLabel'
    | 'clearLabel'
    | 'doneLabel'
    | 'endTimeLabel'
    | 'gapMessage'
    | 'keysMessage'
    | 'label'
    | 'maxDaysMessage'
    | 'minDaysMessage'
    | 'monthLabel'
    | 'nextLabel'
    | 'orderMessage'
    | 'pasteMessage'
    | 'previousLabel'
    | 'startMessage'
    | 'startTimeLabel'
    | 'timeLabel'
    | 'timeMessage'
    | 'todayLabel'
    | 'unavailableMessage'
    | 'yearLabel',
    string
  >;
  fileDrop: Record<
    | 'addedManyMessage'
    | 'addedMessage'
    | 'countMessage'
    | 'folderMessage'
    | 'maxFilesMessage'
    | 'moreMessage'
    | 'multiplePrompt'
    | 'prompt'
    | 'removeLabel'
    | 'sizeMessage'
    | 'tooManyMessage'
    | 'typeMessage',
    string
  >;
  form: Record<'summaryItem' | 'summaryRowItem' | 'tabMessage', string>;
  menu: Record<'backLabel' | 'resultsLabel', string>;
  modal: Record<'cancelLabel' | 'confirmLabel' | 'dragLabel', string>;
  password: Record<'hiddenMessage' | 'label' | 'shownMessage', string>;
  repeater: Record<'keptMessage' | 'removedMessage', string>;
  select: Record<
    | 'addedMessage'
    | 'backLabel'
    | 'clearLabel'
    | 'createLabel'
    | 'emptyLabel'
    | 'leftOutLabel'
    | 'maxLabel'
    | 'removeLabel'
    | 'removedMessage'
    | 'resultsLabel'
    | 'searchLabel'
    | 'submenuLabel'
    | 'tooManyLabel',
    string
  >;
  selectAll: Record<'countMessage', string>;
  source: Record<'failedLabel' | 'loadingLabel' | 'minLengthLabel' | 'retryLabel', string>;
  submitOnce: Record<'resendMessage', string>;
  toast: Record<'closeLabel', string>;
};
