<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;
use Illuminate\Database\Eloquent\SoftDeletes;

class Event extends Model
{
    use Listable, SoftDeletes;

    private const SEARCHED = 'title';
    private const COLUMNS = ['id', 'title', 'status', 'seats', 'starts', 'featured', 'note', 'site', 'city_id'];

    protected $guarded = ['id'];

    protected $casts = ['starts' => 'date:Y-m-d', 'featured' => 'boolean', 'details' => 'json'];

    protected $with = ['city', 'speakers', 'talks'];

    public function city()
    {
        return $this->belongsTo(City::class);
    }

    public function speakers()
    {
        return $this->belongsToMany(Person::class)->withPivot('role');
    }

    public function talks()
    {
        return $this->hasMany(Talk::class);
    }
}
