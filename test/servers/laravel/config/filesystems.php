<?php

return [
    'default' => 'public',
    'disks' => ['public' => ['driver' => 'local', 'root' => storage_path('public/storage')]],
];
