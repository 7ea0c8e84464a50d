<?php

use App\Http\Controllers\CityController;
use App\Http\Controllers\EventController;
use App\Http\Controllers\RedirectingEventController;
use Illuminate\Support\Facades\Route;

foreach (['paginate', 'simple', 'cursor', 'resources', 'simple-resources', 'cursor-resources'] as $style) {
    Route::prefix($style)->name("$style.")->group(function () {
        Route::apiResource('events', EventController::class);
        Route::apiResource('cities', CityController::class)->only(['index', 'show']);
    });
}

Route::prefix('redirecting')->name('redirecting.')->group(fn () => Route::apiResource('events', RedirectingEventController::class));

// Nobody can sign in and no gate is defined, so these give the framework's own 401 and 403.
Route::get('private/events', [EventController::class, 'index'])->middleware('auth');
Route::get('forbidden/events', [EventController::class, 'index'])->middleware('can:administer');
