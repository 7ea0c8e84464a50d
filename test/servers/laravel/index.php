<?php

// PHP's own server sends the uploaded files.
if (str_starts_with($_SERVER['REQUEST_URI'], '/storage/')) {
    return false;
}

$kernel = (require __DIR__.'/bootstrap.php')->make(Illuminate\Contracts\Http\Kernel::class);
$request = Illuminate\Http\Request::capture();
$kernel->terminate($request, $kernel->handle($request)->send());
