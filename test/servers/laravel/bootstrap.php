<?php

use Illuminate\Contracts;
use Illuminate\Foundation;

require 'Illuminate/autoload.php';

// Debian's packages come without Composer's autoloader.
spl_autoload_register(function (string $class) {
    $file = __DIR__.'/app/'.strtr(substr($class, strlen('App\\')), '\\', '/').'.php';
    if (str_starts_with($class, 'App\\') && is_file($file)) {
        require $file;
    }
});

$app = new Foundation\Application(__DIR__);
$app->useStoragePath(getenv('APP_STORAGE'));
$app->singleton(Contracts\Http\Kernel::class, App\Http\Kernel::class);
$app->singleton(Contracts\Debug\ExceptionHandler::class, Foundation\Exceptions\Handler::class);

return $app;
