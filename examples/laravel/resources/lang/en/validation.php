<?php

return [
    'array' => 'Send :attribute as a list.',
    'date' => 'Enter a date.',
    'date_format' => 'Enter a time.',
    'email' => 'Enter an address like name@example.com.',
    'file' => 'Choose a file.',
    'in' => 'Choose one of the options.',
    'integer' => 'Enter a whole number.',
    'max' => ['array' => 'Add at most :max.', 'file' => 'Choose a file under :max kB.', 'string' => 'Use at most :max characters.'],
    'min' => ['numeric' => 'Enter :min or more.'],
    'numeric' => 'Enter a number.',
    'required' => 'Fill in the :attribute.',
    'string' => 'Enter text.',
    'uploaded' => 'The file did not arrive.',
    'url' => 'Enter an address like https://example.com.',
];
