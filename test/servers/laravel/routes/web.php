<?php

use App\Http\Controllers\EventController;
use Illuminate\Support\Facades\Route;

Route::apiResource('events', EventController::class);

Route::get('page', fn () => '<!doctype html><meta name="csrf-token" content="'.csrf_token().'">
    <script type="module" src="/pipit/pipit.js"></script>
    <pipit-form src="/web/events" dialect="laravel" item-id="30" fields=\'[{"name": "title"}]\'></pipit-form>');

// What Laravel's own sign-in does to the session.
Route::get('sign-in', function () {
    session()->regenerate();

    return response()->noContent();
});
