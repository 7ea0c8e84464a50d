<?php

namespace App\Http\Resources;

use Illuminate\Http\Resources\Json\JsonResource;

class EventResource extends JsonResource
{
    public function toArray($request)
    {
        return [
            ...$this->only('id', 'title', 'status', 'seats', 'featured', 'note', 'site', 'city_id', 'details'),
            'starts' => $this->starts?->toDateString(),
            'city' => new CityResource($this->whenLoaded('city')),
            'speakers' => $this->speakers->map->only('id', 'name'),
            'talks' => $this->talks->map->only('id', 'title', 'minutes'),
            'photo' => $this->photo ? asset("storage/$this->photo") : null,
        ];
    }
}
