<?php

namespace App\Http\Controllers;

use App\Http\Resources\EventResource;
use App\Models\Event;
use Illuminate\Http\Request;
use Illuminate\Support\Arr;
use Illuminate\Support\Facades\DB;

class EventController extends Controller
{
    private const RULES = [
        'title' => 'required|string|max:255',
        'status' => 'sometimes|required|in:draft,live,archived',
        'seats' => 'sometimes|required|integer|min:0',
        'starts' => 'nullable|date',
        'featured' => 'boolean',
        'note' => 'nullable|string',
        'site' => 'sometimes|required|integer',
        'city_id' => 'nullable|exists:cities,id',
        'speakers' => 'array',
        'speakers.*' => 'integer|exists:people,id',
        'details' => 'nullable',
        'talks' => 'array',
        'talks.*.title' => 'required|string|max:255',
        'talks.*.minutes' => 'required|integer',
        'photo' => 'nullable|file',
    ];

    protected string $resource = EventResource::class;

    public function index(Request $request)
    {
        return $this->page(Event::listed($request->query()));
    }

    public function store(Request $request)
    {
        return $this->save(new Event, $request->validate(self::RULES));
    }

    public function show(Event $event)
    {
        return $this->record($event);
    }

    public function update(Request $request, Event $event)
    {
        return $this->save($event, $request->validate(['title' => 'sometimes|'.self::RULES['title']] + self::RULES));
    }

    public function destroy(Event $event)
    {
        $event->delete();

        return response()->noContent();
    }

    private function save(Event $event, array $values)
    {
        if (isset($values['photo'])) {
            $values['photo'] = $values['photo']->store('photos');
        }
        DB::transaction(function () use ($event, $values) {
            $event->fill(Arr::except($values, ['speakers', 'talks']))->save();
            if (isset($values['speakers'])) {
                $event->speakers()->sync($values['speakers']);
            }
            if (isset($values['talks'])) {
                $event->talks()->delete();
                $event->talks()->createMany($values['talks']);
            }
        });

        return $this->record($event->refresh()->load('city', 'speakers', 'talks'));
    }
}
