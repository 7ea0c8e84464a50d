<?php

namespace App\Http;

use Illuminate\Auth\Middleware\Authenticate;
use Illuminate\Auth\Middleware\Authorize;
use Illuminate\Cookie\Middleware\EncryptCookies;
use Illuminate\Foundation\Http\Kernel as HttpKernel;
use Illuminate\Foundation\Http\Middleware\ConvertEmptyStringsToNull;
use Illuminate\Foundation\Http\Middleware\TrimStrings;
use Illuminate\Foundation\Http\Middleware\ValidatePostSize;
use Illuminate\Foundation\Http\Middleware\VerifyCsrfToken;
use Illuminate\Routing\Middleware\SubstituteBindings;
use Illuminate\Session\Middleware\StartSession;

class Kernel extends HttpKernel
{
    protected $middleware = [ValidatePostSize::class, TrimStrings::class, ConvertEmptyStringsToNull::class];

    // No `throttle:api`: a test run makes more than its 60 requests a minute.
    protected $middlewareGroups = [
        'api' => [SubstituteBindings::class],
        'web' => [EncryptCookies::class, StartSession::class, VerifyCsrfToken::class, SubstituteBindings::class],
    ];

    protected $routeMiddleware = ['auth' => Authenticate::class, 'can' => Authorize::class];
}
