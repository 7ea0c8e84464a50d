<?php

// Makes the tables and fills them from the JSON on standard input.

use App\Models\City;
use App\Models\Event;
use App\Models\Person;
use Illuminate\Foundation\Console\Kernel;
use Illuminate\Support\Arr;
use Illuminate\Support\Facades\DB;

(require __DIR__.'/../bootstrap.php')->make(Kernel::class)->bootstrap();

DB::transaction(function () {
    require __DIR__.'/schema.php';

    $rows = json_decode(stream_get_contents(STDIN), true);
    City::insert($rows['cities']);
    Person::insert($rows['people']);
    foreach ($rows['events'] as $row) {
        $event = Event::forceCreate(['city_id' => $row['city']] + Arr::except($row, ['city', 'speakers', 'talks']));
        $event->speakers()->attach($row['speakers'], ['role' => 'host']);
        $event->talks()->createMany($row['talks']);
    }
});
