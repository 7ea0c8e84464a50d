<?php

namespace App\Http\Controllers;

use Illuminate\Database\Eloquent\Builder;
use Illuminate\Database\Eloquent\Model;
use Illuminate\Routing\Controller as BaseController;

/** Replies in the style that the route's prefix names. */
abstract class Controller extends BaseController
{
    /** The JsonResource class for the prefixes that end in `resources`. */
    protected string $resource;

    protected function page(Builder $query)
    {
        $size = min(max((int) request('per_page'), 0), 100) ?: 15;

        return match (request()->segment(2)) {
            'paginate', 'redirecting' => $query->paginate($size),
            'simple' => $query->simplePaginate($size),
            'cursor' => $query->cursorPaginate($size),
            'resources' => $this->resource::collection($query->paginate($size)),
            'simple-resources' => $this->resource::collection($query->simplePaginate($size)),
            'cursor-resources' => $this->resource::collection($query->cursorPaginate($size)),
        };
    }

    protected function record(Model $model)
    {
        return str_ends_with(request()->segment(2), 'resources') ? new $this->resource($model) : $model;
    }
}
