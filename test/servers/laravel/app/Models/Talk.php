<?php

namespace App\Models;

use Illuminate\Database\Eloquent\Model;

class Talk extends Model
{
    public $timestamps = false;

    protected $fillable = ['title', 'minutes'];
}
