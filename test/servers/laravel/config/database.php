<?php

return [
    'default' => 'sqlite',
    'connections' => [
        'sqlite' => [
            'driver' => 'sqlite',
            'database' => storage_path('database.sqlite3'),
            'foreign_key_constraints' => true,
        ],
    ],
];
