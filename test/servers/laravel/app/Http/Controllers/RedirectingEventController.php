<?php

namespace App\Http\Controllers;

use App\Models\Event;
use Illuminate\Http\Request;

/** It redirects after a good write, as a controller with views does. */
class RedirectingEventController extends EventController
{
    public function store(Request $request)
    {
        return redirect()->route('redirecting.events.show', parent::store($request));
    }

    public function update(Request $request, Event $event)
    {
        return redirect()->route('redirecting.events.show', parent::update($request, $event));
    }

    /** The event before it stands in for a parent, which a repeated DELETE would take too. */
    public function destroy(Event $event)
    {
        parent::destroy($event);

        return redirect()->route('paginate.events.show', $event->id - 1);
    }
}
