<?php

// Laravel 8 keeps its messages in the app's skeleton, which Debian does not package. These follow its wording.
return [
    'array' => 'The :attribute must be an array.',
    'boolean' => 'The :attribute field must be true or false.',
    'date' => 'The :attribute is not a valid date.',
    'exists' => 'The selected :attribute is invalid.',
    'file' => 'The :attribute must be a file.',
    'in' => 'The selected :attribute is invalid.',
    'integer' => 'The :attribute must be an integer.',
    'max' => ['string' => 'The :attribute must not be greater than :max characters.'],
    'min' => ['numeric' => 'The :attribute must be at least :min.'],
    'required' => 'The :attribute field is required.',
    'string' => 'The :attribute must be a string.',
    'uploaded' => 'The :attribute failed to upload.',
];
