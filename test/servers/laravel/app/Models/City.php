<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;

class City extends Model
{
    use Listable;

    private const SEARCHED = 'name';
    private const COLUMNS = ['id', 'name', 'country'];

    public $timestamps = false;
}
